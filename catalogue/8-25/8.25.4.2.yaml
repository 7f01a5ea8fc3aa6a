format: 1
label: "8.25.4.2"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-2,-1,0,0,0,0], [-2,-1,4,2,0,0,0,0], [-2,4,0,0,-2,-1,0,0], [-1,2,0,0,4,2,0,0], [0,0,-2,4,0,0,-2,-1], [0,0,-1,2,0,0,4,2], [0,0,0,0,-2,4,1,-2], [0,0,0,0,-1,2,-2,4]]
primitive: true
components: ["8.25.4.2"]
transpose: "8.25.4.2"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,4,-1,-2,7,8,-5,-6], columns: [-2,1,5,6,-3,-4,8,-7]}, {rows: [2,-1,-5,-6,3,4,-8,7], columns: [-3,-4,1,2,-7,-8,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-4,-2,-2,-1,0,0,0,0], [-2,-1,4,2,0,0,0,0], [-2,4,0,0,-2,-1,0,0], [-1,2,0,0,4,2,0,0], [0,0,-2,4,0,0,-2,-1], [0,0,-1,2,0,0,4,2], [0,0,0,0,-2,4,1,-2], [0,0,0,0,-1,2,-2,4]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
