format: 1
label: "8.17.3.33"
order: 8
weight: 17
max_entry: 3
representative: [[-3,-2,-1,-1,-1,-1,0,0], [-2,3,-1,0,0,1,-1,-1], [-1,-1,2,-1,1,3,0,0], [-1,0,0,1,3,-1,-1,2], [-1,0,0,3,-1,1,2,1], [-1,1,3,0,0,-2,1,-1], [0,-1,-1,1,2,0,1,-3], [0,-1,1,2,-1,0,-3,-1]]
primitive: true
components: ["8.17.3.33"]
transpose: "8.17.3.33"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [3,-6,-1,5,-4,2,8,-7], columns: [-6,-3,2,-5,4,1,-8,7]}, {rows: [2,-1,6,-8,-7,-3,5,4], columns: [-2,1,-6,8,7,3,-5,-4]}]
transpose_witness: {rows: [4,7,-5,-1,6,8,-2,3], columns: [-5,-8,-7,3,1,-4,-6,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses:
- representative: [[0,-3,-2,-1,-1,-1,-1,0], [3,0,-1,-1,0,1,2,-1], [2,1,0,-1,1,0,-3,1], [1,1,1,0,-2,-3,0,-1], [1,0,-1,2,0,-1,1,3], [1,-1,0,3,1,0,-1,-2], [1,-2,3,0,-1,1,0,1], [0,1,-1,1,-3,2,-1,0]]
  witness: {rows: [4,-2,1,8,-6,3,7,5], columns: [-2,-5,-8,6,-4,7,1,-3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
