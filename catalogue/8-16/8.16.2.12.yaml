format: 1
label: "8.16.2.12"
order: 8
weight: 16
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,0], [-2,-1,1,0,1,1,2,-2], [-2,2,0,-1,-1,1,1,2], [-1,-1,1,2,0,2,-2,1], [-1,0,2,-1,2,-2,-1,1], [-1,1,1,2,-2,-2,0,-1], [-1,2,-2,1,2,0,-1,-1], [0,-1,-1,2,1,-1,2,2]]
primitive: true
components: ["8.16.2.12"]
transpose: "8.16.2.12"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,7,-1,6,-8,-4,-2,5], columns: [-2,1,-8,-6,-7,4,5,3]}, {rows: [2,-4,8,-5,-1,-7,3,6], columns: [-7,8,1,-5,2,-3,-6,4]}]
transpose_witness: {rows: [1,-7,8,-6,-3,-5,2,4], columns: [2,3,1,6,7,5,4,8], transpose: true}
symmetric_subclasses:
- representative: [[-2,-2,-2,-1,-1,-1,-1,0], [-2,0,2,-1,-1,1,1,-2], [-2,2,1,0,1,-2,-1,1], [-1,-1,0,-1,2,1,2,2], [-1,-1,1,2,0,2,-2,1], [-1,1,-2,1,2,1,0,-2], [-1,1,-1,2,-2,0,2,1], [0,-2,1,2,1,-2,1,-1]]
  witness: {rows: [1,-3,-7,8,-6,2,4,-5], columns: [2,3,1,6,7,5,4,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
