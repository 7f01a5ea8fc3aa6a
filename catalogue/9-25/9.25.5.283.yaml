format: 1
label: "9.25.5.283"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-4,-2,-1,-1,-1,-1,-1,0], [0,-2,2,-1,-1,1,2,3,-1], [0,-1,-1,0,4,1,-1,2,1], [0,-1,-1,2,1,2,3,-2,-1], [0,-1,1,4,0,-2,-1,1,-1], [0,-1,2,1,-1,3,-2,-1,2], [0,-1,3,-1,2,-2,1,-2,1], [0,0,-1,1,-1,-1,2,1,4]]
primitive: false
components: ["1.25.5.1", "8.25.4.212"]
transpose: "9.25.5.282"
cardinality: "2157476157849600"
automorphism_group:
  order: "16"
  id: "16.12"
  structure: "C2 x Q8"
  generators: [{rows: [1,4,8,-2,-7,-9,5,-3,6], columns: [1,-5,-8,-9,2,7,-6,3,4]}, {rows: [1,6,5,9,-3,-2,-8,7,-4], columns: [1,-4,6,2,9,-3,-8,7,-5]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
