format: 1
label: "9.16.4.118"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-3,-2,-1,-1,-1,0,0,0], [0,-2,1,1,1,2,-2,-1,0], [0,-1,0,1,2,0,1,3,0], [0,-1,2,-2,1,0,2,-1,-1], [0,-1,2,2,-2,-1,1,0,1], [0,0,-1,0,-1,3,2,0,1], [0,0,-1,1,2,-1,1,-2,2], [0,0,-1,2,0,0,1,-1,-3]]
primitive: false
components: ["1.16.4.1", "8.16.3.95"]
transpose: "9.16.4.96"
cardinality: "4314952315699200"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [1,9,-8,-7,-6,5,4,3,-2], columns: [1,9,-4,3,-7,8,5,-6,-2]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
