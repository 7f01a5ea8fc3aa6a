format: 1
label: "8.24.3.859"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-1,0,1,1,2,3,-2], [-2,1,3,1,-2,-2,0,-1], [-2,3,-1,0,2,-1,1,2], [-1,-2,2,1,3,0,-2,1], [-1,0,-1,3,-2,2,-1,2], [-1,2,1,-2,0,3,-2,-1], [0,-1,2,-2,-1,1,2,3]]
primitive: true
components: ["8.24.3.859"]
transpose: "8.24.3.868"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,8,-1,5,-4,7,-6,-2], columns: [-3,5,1,6,-2,-4,8,-7]}, {rows: [2,-5,-7,8,-6,-1,4,3], columns: [-7,8,-6,1,-4,2,-5,3]}]
transpose_witness: {rows: [1,3,4,2,6,7,5,-8], columns: [1,4,2,3,6,7,5,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
