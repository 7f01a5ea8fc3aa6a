format: 1
label: "8.24.3.711"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-3,0,1,1,1,2,2,2], [-1,1,-1,1,3,-3,-1,1], [-1,1,1,3,-1,-1,1,-3], [-1,1,3,-1,1,1,-3,-1], [-1,2,-3,-1,1,2,0,-2], [-1,2,-1,1,-3,0,-2,2], [-1,2,1,-3,-1,-2,2,0]]
primitive: true
components: ["8.24.3.711"]
transpose: "8.24.3.711"
cardinality: "4439251353600"
automorphism_group:
  order: "24"
  id: "24.3"
  structure: "SL(2,3)"
  generators: [{rows: [3,-7,-1,5,-4,-8,2,6], columns: [-5,6,-4,3,1,-2,-8,7]}, {rows: [1,2,4,5,3,7,8,6], columns: [1,2,5,3,4,8,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-3,0,1,1,1,2,2,2], [-1,1,-1,1,3,-3,-1,1], [-1,1,1,3,-1,-1,1,-3], [-1,1,3,-1,1,1,-3,-1], [-1,2,-3,-1,1,2,0,-2], [-1,2,-1,1,-3,0,-2,2], [-1,2,1,-3,-1,-2,2,0]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
