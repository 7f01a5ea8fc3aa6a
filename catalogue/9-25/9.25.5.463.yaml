format: 1
label: "9.25.5.463"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-3,-2,-2,-2,-1,-1,-1,-1], [0,-2,-3,2,2,1,1,1,1], [0,-2,2,-3,2,1,1,1,1], [0,-2,2,2,-1,-1,-1,-1,3], [0,-1,1,1,-3,2,2,2,-1], [0,-1,1,1,1,-2,-2,3,-2], [0,-1,1,1,1,-2,3,-2,-2], [0,-1,1,1,1,3,-2,-2,-2]]
primitive: false
components: ["1.25.5.1", "8.25.3.118"]
transpose: "9.25.5.462"
cardinality: "119859786547200"
automorphism_group:
  order: "288"
  id: "288.880"
  structure: "C2 x ((C3 x C3) : ((C4 x C2) : C2))"
  generators: [{rows: [1,-7,8,9,-6,5,2,-3,-4], columns: [1,8,-7,-6,-9,4,3,-2,5]}, {rows: [1,2,3,4,5,6,8,7,9], columns: [1,2,3,4,5,6,8,7,9]}, {rows: [1,2,3,4,5,6,7,9,8], columns: [1,2,3,4,5,7,6,8,9]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
