format: 1
label: "8.23.3.44"
order: 8
weight: 23
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,0,0], [-2,-1,0,3,0,2,-2,-1], [-2,0,3,0,-1,1,2,2], [-2,3,0,1,0,-2,1,-2], [-1,0,1,0,3,-2,-2,2], [-1,2,-1,-2,2,3,0,0], [0,-2,2,-1,2,0,1,-3], [0,-1,-2,2,2,0,3,1]]
primitive: true
components: ["8.23.3.44"]
transpose: "8.23.3.44"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [5,8,6,7,-1,-3,-4,-2], columns: [-5,-8,6,7,1,-3,-4,2]}, {rows: [3,7,-1,-8,-6,5,-2,4], columns: [-3,-7,1,-8,-6,5,2,4]}]
transpose_witness: {rows: [2,-1,-8,-6,7,4,5,-3], columns: [-4,-6,7,1,8,2,-3,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses:
- representative: [[0,-3,-2,-2,-2,-1,-1,0], [3,0,-2,-1,2,0,2,-1], [2,2,0,-1,-3,2,0,1], [2,1,1,0,0,-2,-3,-2], [2,-2,3,0,0,-1,1,2], [1,0,-2,2,1,0,-2,3], [1,-2,0,3,-1,2,0,-2], [0,1,-1,2,-2,-3,2,0]]
  witness: {rows: [2,5,6,7,8,-3,-1,-4], columns: [5,-4,7,1,-6,2,8,-3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
