format: 1
label: "8.25.3.138"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,-1], [-2,-1,-1,1,1,2,2,3], [-2,-1,3,1,1,-1,2,-2], [-2,3,-1,1,1,2,-1,-2], [-1,-1,2,2,-2,1,-3,1], [-1,1,1,-1,3,-2,-2,2], [-1,2,-1,2,-2,-3,1,1], [-1,2,2,-3,-2,1,1,1]]
primitive: true
components: ["8.25.3.138"]
transpose: "8.25.3.140"
cardinality: "4439251353600"
automorphism_group:
  order: "24"
  id: "24.5"
  structure: "C4 x S3"
  generators: [{rows: [3,8,-1,5,-4,-7,6,-2], columns: [-3,-7,1,8,6,-5,2,-4]}, {rows: [1,2,4,3,7,6,5,8], columns: [1,3,2,4,5,7,6,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
