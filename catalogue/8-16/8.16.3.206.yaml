format: 1
label: "8.16.3.206"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,3,0,0,0,-1,-1,-1], [-1,-1,0,2,3,-1,0,0], [-1,0,3,0,0,1,-1,2], [-1,1,0,1,0,2,3,0], [0,-1,2,1,-1,0,0,-3], [0,0,-1,0,1,3,-2,-1], [0,0,-1,3,-2,0,-1,1]]
primitive: true
components: ["8.16.3.206"]
transpose: "8.16.3.202"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,-8,-1,7,-6,5,-4,2], columns: [-5,-4,6,2,1,-3,8,-7]}, {rows: [2,-1,5,-6,-3,4,-8,7], columns: [-2,1,8,6,7,-4,-5,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
