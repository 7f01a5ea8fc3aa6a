format: 1
label: "9.25.5.485"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-3,-2,-2,-2,-1,-1,-1,-1], [0,-2,-1,-1,3,-1,1,2,2], [0,-2,-1,3,-1,2,1,-1,2], [0,-2,1,1,1,2,-1,2,-3], [0,-1,1,1,1,-2,3,-2,-2], [0,-1,2,-1,2,1,-2,-3,1], [0,-1,2,2,-1,-3,-2,1,1], [0,-1,3,-2,-2,1,2,1,1]]
primitive: false
components: ["1.25.5.1", "8.25.3.140"]
transpose: "9.25.5.483"
cardinality: "719158719283200"
automorphism_group:
  order: "48"
  id: "48.35"
  structure: "C2 x C4 x S3"
  generators: [{rows: [1,3,-2,7,-9,-8,-4,6,5], columns: [1,-5,-9,-8,2,-7,6,4,3]}, {rows: [1,2,4,3,5,6,8,7,9], columns: [1,2,3,5,4,8,7,6,9]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
