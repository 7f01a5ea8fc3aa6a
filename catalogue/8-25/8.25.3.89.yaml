format: 1
label: "8.25.3.89"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,3,-1,0,0,2,-1,-1], [-2,1,3,-1,1,-3,0,0], [-1,-2,3,0,0,3,-1,1], [-1,0,-1,2,3,0,1,3], [-1,0,1,3,-2,0,3,-1], [0,-1,0,-1,3,1,2,-3], [0,-1,0,3,1,-1,-3,-2]]
primitive: true
components: ["8.25.3.89"]
transpose: "8.25.3.89"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [3,4,-1,-2,6,-5,8,-7], columns: [-3,6,1,-5,4,-2,-8,7]}, {rows: [2,-1,-4,3,-8,-7,6,5], columns: [-2,1,-6,8,7,3,-5,-4]}]
transpose_witness: {rows: [4,7,-5,-8,-1,3,-2,-6], columns: [-6,-8,-5,3,1,7,4,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses:
- representative: [[0,-3,-3,-2,-1,-1,-1,0], [3,0,-1,-1,0,2,3,-1], [3,1,0,0,-1,1,-3,2], [2,1,0,0,1,-3,-1,-3], [1,0,1,-1,0,-3,2,3], [1,-2,-1,3,3,0,0,1], [1,-3,3,1,-2,0,0,-1], [0,1,-2,3,-3,-1,1,0]]
  witness: {rows: [1,5,-7,-8,-6,4,-2,3], columns: [8,2,1,3,6,4,5,-7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
