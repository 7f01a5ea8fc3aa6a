format: 1
label: "8.12.2.16"
order: 8
weight: 12
max_entry: 2
representative: [[-2,-2,-1,-1,-1,-1,0,0], [-2,0,0,1,1,2,-1,-1], [-1,0,2,-1,0,1,1,2], [-1,1,0,0,2,-2,-1,1], [-1,1,1,0,0,-1,2,-2], [-1,2,-1,1,-2,0,0,1], [0,-1,-1,2,1,0,2,1], [0,-1,2,2,-1,-1,-1,0]]
primitive: true
components: ["8.12.2.16"]
transpose: "8.12.2.18"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,-6,7,-1,-8,2,-3,5], columns: [-5,6,7,-8,1,-2,-3,4]}, {rows: [3,8,-1,-7,-6,5,4,-2], columns: [-3,-8,1,-6,-7,4,5,2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
