format: 1
label: "7.36.6.17"
order: 7
weight: 36
max_entry: 6
representative: [[-6,0,0,0,0,0,0], [0,-5,-3,-1,-1,0,0], [0,-2,2,2,2,-4,-2], [0,-2,2,2,2,2,4], [0,-1,1,1,1,4,-4], [0,-1,3,-5,1,0,0], [0,-1,3,1,-5,0,0]]
primitive: false
components: ["1.36.6.1", "6.36.5.9"]
transpose: "7.36.6.23"
cardinality: "8670412800"
automorphism_group:
  order: "48"
  id: "48.51"
  structure: "C2 x C2 x C2 x S3"
  generators: [{rows: [1,-2,-4,-3,-5,-6,-7], columns: [1,-2,-3,-4,-5,7,6]}, {rows: [1,-2,-3,-4,-5,-6,-7], columns: [1,-2,-3,-4,-5,-6,-7]}, {rows: [1,-6,3,4,5,-2,7], columns: [1,-4,3,-2,5,6,7]}, {rows: [1,2,3,4,5,7,6], columns: [1,2,3,5,4,6,7]}, {rows: [-1,2,3,4,5,6,7], columns: [-1,2,3,4,5,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
