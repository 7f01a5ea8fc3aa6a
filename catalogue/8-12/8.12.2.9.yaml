format: 1
label: "8.12.2.9"
order: 8
weight: 12
max_entry: 2
representative: [[-2,-2,-1,-1,-1,-1,0,0], [-2,0,0,1,1,2,-1,-1], [-1,0,0,1,2,-1,1,2], [-1,1,1,-2,0,1,2,0], [-1,1,2,0,0,-2,-1,-1], [-1,2,-1,1,-2,0,0,1], [0,-1,1,2,-1,0,2,-1], [0,-1,2,0,-1,1,-1,2]]
primitive: true
components: ["8.12.2.9"]
transpose: "8.12.2.9"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.3"
  structure: "D8"
  generators: [{rows: [6,-3,-2,7,8,1,4,5], columns: [5,-2,3,-4,1,-8,7,-6]}, {rows: [5,-2,3,-4,1,-8,7,-6], columns: [6,-3,-2,7,8,1,4,5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-2,-2,-1,-1,-1,-1,0,0], [-2,0,0,1,1,2,-1,-1], [-1,0,0,1,2,-1,1,2], [-1,1,1,-2,0,1,2,0], [-1,1,2,0,0,-2,-1,-1], [-1,2,-1,1,-2,0,0,1], [0,-1,1,2,-1,0,2,-1], [0,-1,2,0,-1,1,-1,2]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
