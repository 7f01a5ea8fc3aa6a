format: 1
label: "9.25.5.276"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-4,-2,-1,-1,-1,-1,-1,0], [0,-2,2,-1,-1,1,2,3,-1], [0,-1,-1,-1,4,2,1,0,1], [0,-1,1,2,0,3,-3,0,-1], [0,-1,1,2,1,-2,-1,2,3], [0,-1,1,2,2,-2,1,-1,-3], [0,-1,2,1,-1,1,2,-3,2], [0,0,-3,3,-1,1,2,1,0]]
primitive: false
components: ["1.25.5.1", "8.25.4.205"]
transpose: "9.25.5.298"
cardinality: "4314952315699200"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [1,4,7,-2,-9,-8,-3,6,5], columns: [1,-5,-6,-7,2,3,4,-9,8]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
