format: 1
label: "8.22.3.50"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-2,-1,0,0,0], [-2,-2,2,3,0,-1,0,0], [-2,2,0,0,2,0,-3,-1], [-2,3,1,0,-2,0,2,0], [-1,0,0,0,3,2,2,2], [0,-1,3,-2,0,2,0,-2], [0,0,-2,2,0,2,1,-3], [0,0,0,-1,2,-3,2,-2]]
primitive: true
components: ["8.22.3.50"]
transpose: "8.22.3.51"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,-4,-8,-5,-7,-1,2,-6], columns: [7,-5,1,-2,8,3,-6,-4]}, {rows: [2,-1,7,-6,-8,4,-3,5], columns: [-4,-3,2,1,6,-5,8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
