format: 1
label: "8.24.3.875"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-1,1,3,-2,0,2,-1], [-2,0,2,1,3,-2,-1,1], [-2,3,-1,1,0,2,-2,-1], [-1,-1,-1,0,2,3,2,2], [-1,1,3,-2,-2,1,0,2], [-1,2,0,-2,1,-1,3,-2], [0,-2,2,-1,1,2,-1,-3]]
primitive: true
components: ["8.24.3.875"]
transpose: "8.24.3.870"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [4,7,-8,-1,6,-5,-2,3], columns: [-2,1,-6,7,8,3,-4,-5]}, {rows: [3,-6,-2,5,7,-1,8,-4], columns: [-5,6,1,-3,-4,7,-8,2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
