format: 1
label: "8.18.3.104"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-1,-1,-1,-1,-1,0], [-2,1,-1,0,1,1,3,-1], [-1,-1,2,3,-1,1,0,-1], [-1,0,1,-1,1,3,-1,2], [-1,1,0,1,3,-1,-2,-1], [-1,1,3,-1,0,-2,1,1], [-1,3,-1,1,-2,0,-1,1], [0,-1,-1,2,1,-1,1,3]]
primitive: true
components: ["8.18.3.104"]
transpose: "8.18.3.103"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,8,-1,5,-4,7,-6,-2], columns: [-4,-3,2,1,-6,5,8,-7]}, {rows: [2,-5,6,8,-7,-4,-1,3], columns: [-7,1,-6,3,-2,8,-5,4]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
