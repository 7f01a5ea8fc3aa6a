format: 1
label: "6.36.5.15"
order: 6
weight: 36
max_entry: 5
representative: [[-5,-2,-2,-1,-1,-1], [-3,2,2,1,3,3], [-1,2,2,1,-5,1], [-1,2,2,1,1,-5], [0,-4,2,4,0,0], [0,-2,4,-4,0,0]]
primitive: true
components: ["6.36.5.15"]
transpose: "6.36.5.9"
cardinality: "88473600"
automorphism_group:
  order: "24"
  id: "24.14"
  structure: "C2 x C2 x S3"
  generators: [{rows: [3,-2,1,-4,-5,-6], columns: [5,-2,-3,-4,1,-6]}, {rows: [1,2,4,3,5,6], columns: [1,2,3,4,6,5]}, {rows: [1,2,3,4,-6,-5], columns: [1,3,2,4,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
