format: 1
label: "8.22.3.67"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-2,-1,0,0,0], [-2,0,0,2,2,-3,-1,0], [-2,0,3,0,0,2,-2,-1], [-2,3,0,1,-2,0,2,0], [-1,0,0,0,3,2,2,2], [0,-2,1,2,-2,0,0,3], [0,-2,2,0,0,-1,3,-2], [0,-1,-2,3,0,2,0,-2]]
primitive: true
components: ["8.22.3.67"]
transpose: "8.22.3.69"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [4,-6,-7,-1,-8,2,3,5], columns: [-2,1,-7,5,-4,8,3,-6]}, {rows: [2,-3,-8,-5,7,-4,-6,-1], columns: [6,-5,-4,1,7,3,-8,-2]}]
transpose_witness: {rows: [1,2,4,3,5,7,-6,8], columns: [1,3,2,4,5,7,6,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
