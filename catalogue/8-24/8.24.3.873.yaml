format: 1
label: "8.24.3.873"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-1,1,2,-1,0,3,-2], [-2,1,2,-1,-1,3,0,2], [-2,3,1,1,0,-2,-2,-1], [-1,-2,0,3,2,1,-2,1], [-1,0,1,-1,3,-2,2,2], [-1,2,-3,0,2,2,1,-1], [0,-1,2,-2,2,1,-1,-3]]
primitive: true
components: ["8.24.3.873"]
transpose: "8.24.3.873"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,5,7,8,-2,-1,-3,-4], columns: [-5,-8,6,-7,1,-3,4,2]}, {rows: [4,7,-5,-1,3,-8,-2,6], columns: [-2,1,7,6,8,-4,-3,-5]}]
transpose_witness: {rows: [3,-5,-2,-6,8,-7,1,-4], columns: [7,-3,1,-8,-2,-4,-6,5], transpose: true}
symmetric_subclasses:
- representative: [[-2,-3,-2,-2,-1,-1,-1,0], [-3,-1,0,2,1,2,2,-1], [-2,0,2,1,1,-2,-1,3], [-2,2,1,-1,0,1,-3,-2], [-1,1,1,0,-2,-3,2,-2], [-1,2,-2,1,-3,1,0,2], [-1,2,-1,-3,2,0,2,1], [0,-1,3,-2,-2,2,1,1]]
  witness: {rows: [1,7,-8,-3,-6,-2,-4,5], columns: [3,1,4,2,7,5,6,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
