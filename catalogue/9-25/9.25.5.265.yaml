format: 1
label: "9.25.5.265"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-4,-2,-1,-1,-1,-1,-1,0], [0,-2,2,-2,1,1,1,3,-1], [0,-1,-1,3,-2,2,2,1,-1], [0,-1,1,1,2,-2,3,-2,-1], [0,-1,1,1,2,3,-2,-2,-1], [0,-1,1,3,1,-2,-2,2,1], [0,-1,2,0,-1,1,1,-1,4], [0,0,-3,0,3,1,1,1,2]]
primitive: false
components: ["1.25.5.1", "8.25.4.194"]
transpose: "9.25.5.296"
cardinality: "4314952315699200"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [1,-2,-3,-4,-6,-5,-7,-8,-9], columns: [1,-2,-3,-4,-5,-7,-6,-8,-9]}, {rows: [1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [1,-2,-3,-4,-5,-6,-7,-8,-9]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
