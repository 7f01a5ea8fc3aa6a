format: 1
label: "8.21.3.112"
order: 8
weight: 21
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,-1,0], [-2,0,2,-1,1,1,1,-3], [-2,3,0,-1,-1,1,1,2], [-1,-1,-1,2,2,0,3,1], [-1,-1,1,2,0,3,-2,1], [-1,1,1,0,3,-2,-2,1], [-1,1,1,3,-2,-2,0,-1], [0,-2,3,-1,-1,-1,1,2]]
primitive: true
components: ["8.21.3.112"]
transpose: "8.21.3.112"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [4,-5,-6,-1,2,3,8,-7], columns: [-7,-5,-4,3,2,-8,1,6]}, {rows: [2,-3,-8,7,-4,-5,-6,-1], columns: [8,-3,1,-5,-6,-7,4,2]}]
transpose_witness: {rows: [1,3,2,4,5,6,7,-8], columns: [1,3,2,4,5,6,7,-8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,-1,-1,-1,-1,0], [-2,2,0,-1,1,1,1,-3], [-2,0,3,-1,-1,1,1,2], [-1,-1,-1,2,2,0,3,1], [-1,1,-1,2,0,3,-2,1], [-1,1,1,0,3,-2,-2,1], [-1,1,1,3,-2,-2,0,-1], [0,-3,2,1,1,1,-1,-2]]
  witness: {rows: [1,2,3,4,5,6,7,-8], columns: [1,3,2,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
