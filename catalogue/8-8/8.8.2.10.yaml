format: 1
label: "8.8.2.10"
order: 8
weight: 8
max_entry: 2
representative: [[-2,-1,-1,-1,-1,0,0,0], [-1,-1,0,1,2,-1,0,0], [-1,0,2,0,0,1,-1,-1], [-1,1,0,1,0,1,0,2], [-1,2,0,0,0,-1,1,-1], [0,-1,1,1,-1,0,2,0], [0,0,-1,0,1,2,1,-1], [0,0,-1,2,-1,0,-1,-1]]
primitive: true
components: ["8.8.2.10"]
transpose: "8.8.2.10"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [4,-5,-8,-3,-7,-2,6,-1], columns: [-8,-6,-4,1,-2,7,-5,-3]}, {rows: [2,-1,7,-6,-8,4,-3,5], columns: [-5,-4,6,2,1,-3,8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-2,-1,-1,-1,-1,0,0,0], [-1,-1,0,1,2,-1,0,0], [-1,0,2,0,0,1,-1,-1], [-1,1,0,1,0,1,0,2], [-1,2,0,0,0,-1,1,-1], [0,-1,1,1,-1,0,2,0], [0,0,-1,0,1,2,1,-1], [0,0,-1,2,-1,0,-1,-1]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
