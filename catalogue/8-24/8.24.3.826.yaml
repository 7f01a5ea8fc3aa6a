format: 1
label: "8.24.3.826"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-2,2,2,0,0,2,-2], [-2,2,0,0,-2,2,2,2], [-2,2,0,0,2,2,-2,-2], [-1,0,-2,2,3,-1,1,2], [-1,0,2,2,-1,-1,-3,2], [-1,2,2,-2,1,-3,1,0], [0,-2,2,-2,2,2,0,2]]
primitive: true
components: ["8.24.3.826"]
transpose: "8.24.3.826"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.3"
  structure: "D8"
  generators: [{rows: [6,-2,-3,4,-7,1,-5,8], columns: [7,-8,-4,-3,6,5,1,-2]}, {rows: [5,8,4,-3,-1,7,-6,-2], columns: [-5,-8,-4,3,1,-7,6,2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-2,2,2,0,0,2,-2], [-2,2,0,0,-2,2,2,2], [-2,2,0,0,2,2,-2,-2], [-1,0,-2,2,3,-1,1,2], [-1,0,2,2,-1,-1,-3,2], [-1,2,2,-2,1,-3,1,0], [0,-2,2,-2,2,2,0,2]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
