format: 1
label: "8.24.3.879"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-1,1,3,-2,0,2,-1], [-2,1,3,-1,2,-2,0,-1], [-2,3,0,1,-1,1,-2,2], [-1,-2,1,0,2,2,1,3], [-1,0,-2,2,3,1,-1,-2], [-1,2,-1,-2,0,2,3,-1], [0,-1,2,-1,-1,3,-2,-2]]
primitive: true
components: ["8.24.3.879"]
transpose: "8.24.3.879"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [4,7,-5,-1,3,-8,-2,6], columns: [-2,1,-8,7,-6,5,-4,3]}, {rows: [3,-6,-1,8,-7,2,5,-4], columns: [-3,6,1,-5,4,-2,8,-7]}]
transpose_witness: {rows: [1,4,2,3,6,7,5,8], columns: [1,3,4,2,7,5,6,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,0,1,3,-2,-1,1,-2], [-2,1,3,-1,2,-2,0,1], [-2,3,-1,1,0,2,-2,1], [-1,-2,2,0,-1,3,1,2], [-1,-1,-2,2,3,0,2,1], [-1,1,0,-2,1,2,2,-3], [0,-2,1,1,2,1,-3,-2]]
  witness: {rows: [1,4,2,3,6,7,5,-8], columns: [1,3,4,2,7,5,6,-8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
