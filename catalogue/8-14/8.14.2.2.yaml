format: 1
label: "8.14.2.2"
order: 8
weight: 14
max_entry: 2
representative: [[-2,-2,-2,-1,-1,0,0,0], [-2,-1,2,0,2,-1,0,0], [-2,2,0,0,0,2,-1,-1], [-1,0,1,2,-2,0,0,2], [-1,2,-1,0,0,-2,2,0], [0,-1,0,2,0,1,2,-2], [0,0,-2,2,2,0,-1,1], [0,0,0,-1,1,2,2,2]]
primitive: true
components: ["8.14.2.2"]
transpose: "8.14.2.3"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,5,-1,-6,-2,4,8,-7], columns: [-2,1,-6,8,7,3,-5,-4]}, {rows: [2,-1,-7,-5,4,8,3,-6], columns: [-3,-5,1,6,2,-4,8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
