format: 1
label: "8.24.3.834"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-2,2,3,-1,0,1,-1], [-2,2,-1,1,3,-1,0,-2], [-2,3,0,1,-2,1,-1,2], [-1,-1,-1,0,2,3,2,2], [-1,0,3,-2,1,2,-2,-1], [-1,1,2,-2,0,-2,3,1], [0,-1,1,1,2,-2,-2,3]]
primitive: true
components: ["8.24.3.834"]
transpose: "8.24.3.833"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,-4,5,8,6,-1,-2,-7], columns: [-5,8,1,-2,6,3,-4,-7]}, {rows: [2,-1,-7,-6,8,4,3,-5], columns: [-4,-3,2,1,-7,8,5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
