format: 1
label: "9.25.5.21"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-5,0,0,0,0,0,0,0], [0,0,-5,0,0,0,0,0,0], [0,0,0,-3,-3,-2,-1,-1,-1], [0,0,0,-3,1,3,-1,-1,2], [0,0,0,-2,3,-3,1,1,1], [0,0,0,-1,-2,1,3,3,1], [0,0,0,-1,1,1,-2,3,-3], [0,0,0,-1,1,1,3,-2,-3]]
primitive: false
components: ["1.25.5.1", "1.25.5.1", "1.25.5.1", "6.25.3.5"]
transpose: "9.25.5.20"
cardinality: "44947419955200"
automorphism_group:
  order: "768"
  id: "768.1088676"
  structure: null
  generators: [{rows: [1,2,3,8,7,-9,-5,-4,6], columns: [1,2,3,-8,9,7,-6,4,-5]}, {rows: [1,2,3,-6,5,-4,7,8,9], columns: [1,2,3,-6,5,-4,7,8,9]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}, {rows: [2,1,3,4,5,6,7,8,9], columns: [2,1,3,4,5,6,7,8,9]}, {rows: [2,3,1,4,5,6,7,8,9], columns: [2,3,1,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
