format: 1
label: "8.19.3.11"
order: 8
weight: 19
max_entry: 3
representative: [[-3,-2,-2,-1,-1,0,0,0], [-2,-1,3,0,2,-1,0,0], [-2,3,0,0,0,1,-2,-1], [-1,0,0,3,0,2,1,2], [-1,2,0,0,-1,-2,3,0], [0,-1,1,2,-2,0,0,-3], [0,0,-2,1,3,0,1,-2], [0,0,-1,2,0,-3,-2,1]]
primitive: true
components: ["8.19.3.11"]
transpose: "8.19.3.11"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,5,-1,-6,-2,4,8,-7], columns: [-2,1,7,8,-6,5,-3,-4]}, {rows: [2,-1,-7,-8,6,-5,3,4], columns: [-3,-5,1,6,2,-4,-8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,-1,-1,0,0,0], [-2,-1,3,0,2,-1,0,0], [-2,3,0,0,0,1,-2,-1], [-1,0,0,3,0,2,1,2], [-1,2,0,0,-1,-2,3,0], [0,-1,1,2,-2,0,0,-3], [0,0,-2,1,3,0,1,-2], [0,0,-1,2,0,-3,-2,1]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
