format: 1
label: "7.36.5.148"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-2,-2,-1,-1,-1,0], [-3,2,2,1,3,3,0], [-1,2,2,1,-5,1,0], [-1,2,2,1,1,-5,0], [0,-4,4,0,0,0,-2], [0,-2,0,4,0,0,4], [0,0,-2,4,0,0,-4]]
primitive: true
components: ["7.36.5.148"]
transpose: "7.36.5.81"
cardinality: "17340825600"
automorphism_group:
  order: "24"
  id: "24.14"
  structure: "C2 x C2 x S3"
  generators: [{rows: [3,-2,1,-4,-5,-6,-7], columns: [5,-2,-3,-4,1,-6,-7]}, {rows: [1,2,4,3,5,6,7], columns: [1,2,3,4,6,5,7]}, {rows: [1,2,3,4,-5,7,6], columns: [1,3,2,4,5,6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
