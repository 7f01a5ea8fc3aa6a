format: 1
label: "8.23.3.24"
order: 8
weight: 23
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,0], [-3,3,-1,-1,0,1,1,-1], [-1,-1,-1,3,3,0,1,-1], [-1,-1,3,1,-1,3,0,-1], [-1,0,1,1,-1,-1,3,3], [-1,1,0,1,1,1,-3,3], [-1,1,3,0,1,-3,-1,-1], [0,-1,1,-3,3,1,1,1]]
primitive: true
components: ["8.23.3.24"]
transpose: "8.23.3.23"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,8,-1,6,7,-4,-5,-2], columns: [-5,-4,-7,2,1,8,3,-6]}, {rows: [2,-1,6,7,-8,-3,-4,5], columns: [-2,1,-6,-7,8,3,4,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
