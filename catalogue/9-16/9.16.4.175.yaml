format: 1
label: "9.16.4.175"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-3,-2,-1,-1,-1,0,0,0], [0,-2,2,-1,1,2,-1,-1,0], [0,-1,0,1,2,0,0,3,-1], [0,-1,1,2,-1,0,2,-1,-2], [0,-1,1,2,0,-1,0,0,3], [0,0,-2,1,0,3,1,0,1], [0,0,-1,0,3,-1,1,-2,0], [0,0,-1,2,0,0,-3,-1,-1]]
primitive: false
components: ["1.16.4.1", "8.16.3.152"]
transpose: "9.16.4.185"
cardinality: "4314952315699200"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [1,9,-5,-8,3,-7,6,4,-2], columns: [1,7,-4,3,8,9,-2,-5,-6]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,6,-3,9,7,4,-2,-8,5], columns: [1,-7,-3,6,8,2,5,-9,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
