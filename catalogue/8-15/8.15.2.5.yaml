format: 1
label: "8.15.2.5"
order: 8
weight: 15
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,0,0], [-2,-1,2,0,0,2,-1,-1], [-2,2,-1,0,2,0,-1,1], [-1,0,0,2,-1,1,2,2], [-1,0,2,-1,1,-2,2,0], [-1,2,0,1,-2,-1,0,-2], [0,-1,-1,2,2,0,1,-2], [0,-1,1,2,0,-2,-2,1]]
primitive: true
components: ["8.15.2.5"]
transpose: "8.15.2.5"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,6,-1,-8,-7,-2,5,4], columns: [-2,1,-5,7,3,-8,-4,6]}, {rows: [2,-1,5,-7,-3,8,4,-6], columns: [-3,-6,1,8,7,2,-5,-4]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-2,-2,-2,-1,-1,-1,0,0], [-2,-1,2,0,0,2,-1,-1], [-2,2,-1,0,2,0,-1,1], [-1,0,0,2,-1,1,2,2], [-1,0,2,-1,1,-2,2,0], [-1,2,0,1,-2,-1,0,-2], [0,-1,-1,2,2,0,1,-2], [0,-1,1,2,0,-2,-2,1]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
