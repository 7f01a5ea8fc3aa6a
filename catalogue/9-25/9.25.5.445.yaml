format: 1
label: "9.25.5.445"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-3,-3,-2,-1,-1,-1,0,0], [0,-3,3,0,-1,0,1,-2,-1], [0,-2,0,1,1,3,0,3,-1], [0,-1,-1,0,3,0,3,-1,2], [0,-1,0,3,-2,-1,0,1,3], [0,-1,1,1,3,-2,-3,0,0], [0,0,-2,3,0,-1,1,-1,-3], [0,0,-1,1,0,3,-2,-3,1]]
primitive: false
components: ["1.25.5.1", "8.25.3.100"]
transpose: "9.25.5.442"
cardinality: "1078738078924800"
automorphism_group:
  order: "32"
  id: "32.41"
  structure: "C2 x Q16"
  generators: [{rows: [1,8,-6,-5,4,3,-9,-2,7], columns: [1,9,-4,3,8,-7,6,-5,-2]}, {rows: [1,4,9,-7,-8,-2,-6,-3,-5], columns: [1,-6,-8,2,-4,-5,9,7,3]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
