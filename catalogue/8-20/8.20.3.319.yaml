format: 1
label: "8.20.3.319"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,3,-1,1,2,0,0], [-2,3,1,0,0,-2,-1,-1], [-1,0,0,2,2,-1,1,3], [-1,0,0,3,-1,1,2,-2], [-1,2,-2,0,0,3,-1,1], [0,-1,-1,1,3,0,-2,-2], [0,-1,1,2,-2,0,-3,1]]
primitive: true
components: ["8.20.3.319"]
transpose: "8.20.3.347"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [4,-5,-7,-3,6,8,-1,2], columns: [-8,-5,-4,6,1,-7,-3,-2]}, {rows: [2,-1,-6,8,-7,3,5,-4], columns: [-3,-6,1,-5,4,2,8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
