format: 1
label: "8.24.3.851"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-1,-1,3,0,2,2,-1], [-2,0,3,-1,2,-1,1,-2], [-2,3,0,1,-1,-2,1,2], [-1,-1,1,2,2,0,-3,2], [-1,1,2,0,-3,2,-2,-1], [-1,2,-1,-2,2,3,0,1], [0,-2,2,-1,-1,1,2,3]]
primitive: true
components: ["8.24.3.851"]
transpose: "8.24.3.866"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,6,-1,8,-7,-2,5,-4], columns: [-3,8,1,-5,4,-7,6,-2]}, {rows: [2,-1,5,-7,-3,-8,4,6], columns: [-4,-6,-7,1,8,2,3,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
