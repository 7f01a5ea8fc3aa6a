format: 1
label: "8.21.3.114"
order: 8
weight: 21
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,-1,0], [-2,1,1,-1,0,1,2,-3], [-2,1,3,0,1,-1,-2,1], [-1,-1,1,2,-2,3,0,1], [-1,0,-1,-1,3,2,1,2], [-1,1,0,1,-1,-2,3,2], [-1,2,-2,3,1,0,-1,-1], [0,-3,1,2,2,-1,1,-1]]
primitive: true
components: ["8.21.3.114"]
transpose: "8.21.3.115"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,-7,-1,-5,4,8,2,-6], columns: [-3,7,1,-8,6,-5,-2,4]}, {rows: [2,-5,-6,7,8,-4,-3,1], columns: [8,1,-7,-3,-2,4,-6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
