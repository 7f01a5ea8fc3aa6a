format: 1
label: "9.25.5.18"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-5,0,0,0,0,0,0,0], [0,0,-5,0,0,0,0,0,0], [0,0,0,-3,-3,-2,-1,-1,-1], [0,0,0,-3,1,1,-1,2,3], [0,0,0,-2,3,-1,1,1,-3], [0,0,0,-1,-2,3,3,1,-1], [0,0,0,-1,1,-1,3,-3,2], [0,0,0,-1,1,3,-2,-3,-1]]
primitive: false
components: ["1.25.5.1", "1.25.5.1", "1.25.5.1", "6.25.3.2"]
transpose: "9.25.5.19"
cardinality: "89894839910400"
automorphism_group:
  order: "384"
  id: "384.20048"
  structure: null
  generators: [{rows: [1,2,3,-5,-4,-6,-8,-7,-9], columns: [1,2,3,-4,9,8,-7,6,5]}, {rows: [1,2,3,-8,-7,9,5,4,-6], columns: [1,2,3,7,-8,9,-4,5,-6]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}, {rows: [2,1,3,4,5,6,7,8,9], columns: [2,1,3,4,5,6,7,8,9]}, {rows: [2,3,1,4,5,6,7,8,9], columns: [2,3,1,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,5,-9,-4,8,7,-6], columns: [1,2,3,-6,4,7,-9,-8,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
