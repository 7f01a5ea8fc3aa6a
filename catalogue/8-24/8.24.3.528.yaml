format: 1
label: "8.24.3.528"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,3,-1,0,2,-1,0,0], [-2,0,3,0,0,3,-1,-1], [-1,-1,3,0,0,-3,0,2], [-1,1,0,3,-3,0,2,0], [0,-2,0,3,3,0,1,-1], [0,0,-1,2,0,1,-3,3], [0,0,0,-1,1,2,3,3]]
primitive: true
components: ["8.24.3.528"]
transpose: "8.24.3.550"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,4,-1,-2,-7,8,5,-6], columns: [-3,-6,1,7,8,2,-4,-5]}, {rows: [2,-1,-6,5,-4,3,8,-7], columns: [-2,1,-5,6,3,-4,-8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
