format: 1
label: "9.25.5.433"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-3,-3,-2,-1,-1,-1,0,0], [0,-3,3,-1,0,0,2,-1,-1], [0,-2,1,3,-1,-1,-1,2,2], [0,-1,-2,1,2,2,3,1,1], [0,-1,0,1,0,3,-2,-3,1], [0,-1,0,1,3,0,-2,1,-3], [0,0,-1,2,-3,1,1,0,-3], [0,0,-1,2,1,-3,1,-3,0]]
primitive: false
components: ["1.25.5.1", "8.25.3.88"]
transpose: "9.25.5.430"
cardinality: "719158719283200"
automorphism_group:
  order: "48"
  id: "48.35"
  structure: "C2 x C4 x S3"
  generators: [{rows: [1,3,-2,-5,4,-8,-9,6,7], columns: [1,-3,2,-7,8,9,4,-5,-6]}, {rows: [1,-8,-7,4,5,6,-3,-2,9], columns: [1,-9,-5,4,-3,6,7,8,-2]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,-3,-7,4,8,9,5,6], columns: [1,3,2,4,6,7,5,-8,-9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
