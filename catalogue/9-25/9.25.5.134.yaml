format: 1
label: "9.25.5.134"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-4,-2,-2,-1,0,0,0,0], [0,-2,1,3,0,-3,-1,-1,0], [0,-1,-1,1,4,1,0,1,-2], [0,-1,0,3,-2,3,1,1,0], [0,-1,1,0,2,1,1,-1,4], [0,-1,3,-1,0,0,3,-1,-2], [0,-1,3,-1,0,1,-3,2,0], [0,0,0,0,0,-2,2,4,1]]
primitive: false
components: ["1.25.5.1", "8.25.4.63"]
transpose: "9.25.5.94"
cardinality: "4314952315699200"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [1,-9,-8,6,7,-4,-5,3,2], columns: [1,8,-6,7,9,3,-4,-2,-5]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,5,-9,-3,-2,8,6,4,-7], columns: [1,-4,5,-6,2,-7,9,8,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
