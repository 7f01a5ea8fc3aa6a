format: 1
label: "8.24.3.868"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-1,0,3,-1,1,2,-2], [-2,0,1,1,3,-2,1,2], [-2,3,-1,1,0,2,-2,1], [-1,-1,2,-2,2,3,0,-1], [-1,1,3,0,-1,-2,-2,-2], [-1,2,1,-2,-2,0,3,1], [0,-2,2,1,-2,1,-1,3]]
primitive: true
components: ["8.24.3.868"]
transpose: "8.24.3.859"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,-8,-7,5,-2,-1,-6,-4], columns: [-5,6,1,-8,-7,-4,-3,-2]}, {rows: [2,-1,-5,-7,3,8,4,-6], columns: [-4,-7,8,1,-6,5,2,-3]}]
transpose_witness: {rows: [1,3,4,2,7,5,6,-8], columns: [1,4,2,3,7,5,6,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
