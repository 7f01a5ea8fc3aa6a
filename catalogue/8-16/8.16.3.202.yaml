format: 1
label: "8.16.3.202"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,3,-1,0,1,-1,0,0], [-1,0,0,3,0,2,-1,-1], [-1,0,2,0,1,1,0,3], [-1,0,3,0,0,-1,1,-2], [0,-1,-1,1,2,0,3,0], [0,-1,0,-1,3,0,-2,-1], [0,-1,0,2,0,-3,-1,1]]
primitive: true
components: ["8.16.3.202"]
transpose: "8.16.3.206"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [4,-5,-7,-3,8,-2,-1,-6], columns: [-8,-3,-6,-5,1,7,-2,-4]}, {rows: [2,-1,-8,-6,-7,4,5,3], columns: [-2,1,-5,6,3,-4,8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
