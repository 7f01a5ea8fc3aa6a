format: 1
label: "8.18.3.103"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-1,-1,-1,-1,-1,0], [-2,1,-1,0,1,1,3,-1], [-1,-1,2,1,0,3,-1,-1], [-1,0,3,-1,1,-1,1,2], [-1,1,-1,1,3,0,-2,1], [-1,1,1,3,-1,-2,0,-1], [-1,3,0,-1,-2,1,-1,1], [0,-1,-1,2,-1,1,1,3]]
primitive: true
components: ["8.18.3.103"]
transpose: "8.18.3.104"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,-6,-1,7,8,2,-4,-5], columns: [-6,-3,2,7,8,1,-4,-5]}, {rows: [2,-5,4,8,-7,-3,-1,6], columns: [-7,1,8,-6,-2,3,-5,4]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
