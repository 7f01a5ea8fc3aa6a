format: 1
label: "9.16.4.193"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-3,-2,-1,-1,-1,0,0,0], [0,-2,2,0,0,2,-2,0,0], [0,-1,-1,2,3,0,0,-1,0], [0,-1,1,2,-1,0,2,1,-2], [0,-1,2,-1,1,-1,2,0,2], [0,0,-1,-1,0,3,2,-1,0], [0,0,-1,1,0,1,0,3,2], [0,0,0,-2,2,0,0,2,-2]]
primitive: false
components: ["1.16.4.1", "8.16.3.170"]
transpose: "9.16.4.183"
cardinality: "4314952315699200"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [1,-4,-9,2,-6,5,-8,7,3], columns: [1,5,4,-3,-2,-8,-9,6,7]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
