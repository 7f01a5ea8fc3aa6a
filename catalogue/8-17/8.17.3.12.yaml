format: 1
label: "8.17.3.12"
order: 8
weight: 17
max_entry: 3
representative: [[-3,-2,-1,-1,-1,-1,0,0], [-2,1,-1,1,2,2,-1,-1], [-1,-1,2,1,1,1,2,2], [-1,1,3,-2,0,0,-1,-1], [-1,2,0,1,-3,1,0,1], [-1,2,0,1,1,-3,1,0], [0,-1,1,2,-1,0,1,-3], [0,-1,1,2,0,-1,-3,1]]
primitive: true
components: ["8.17.3.12"]
transpose: "8.17.3.13"
cardinality: "4439251353600"
automorphism_group:
  order: "24"
  id: "24.5"
  structure: "C4 x S3"
  generators: [{rows: [5,-2,-3,7,1,-6,4,-8], columns: [5,-2,-8,-4,1,-6,-7,-3]}, {rows: [4,3,-2,-1,7,8,-5,-6], columns: [-3,4,1,-2,8,7,-6,-5]}, {rows: [1,2,3,4,6,5,8,7], columns: [1,2,3,4,6,5,8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
