format: 1
label: "8.24.3.845"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-1,-1,3,0,2,2,-1], [-2,-1,3,1,2,-2,0,1], [-2,3,0,1,-1,1,-2,2], [-1,0,2,-2,1,3,-1,-2], [-1,2,-1,-2,2,0,3,1], [-1,2,1,0,-2,-2,1,-3], [0,-1,2,-1,-3,1,2,2]]
primitive: true
components: ["8.24.3.845"]
transpose: "8.24.3.843"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [4,6,7,-1,-8,-2,-3,5], columns: [-2,1,-8,7,-6,5,-4,3]}, {rows: [3,5,-1,8,-2,7,-6,-4], columns: [-3,-5,1,6,2,-4,-8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
