format: 1
label: "7.36.5.12"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1,0,0,0], [-3,4,1,2,-2,-1,-1], [-1,0,3,2,2,3,3], [-1,3,-1,-3,4,0,0], [0,-1,2,1,2,-5,1], [0,-1,2,1,2,1,-5], [0,0,-4,4,2,0,0]]
primitive: true
components: ["7.36.5.12"]
transpose: "7.36.5.7"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}, {rows: [1,2,3,4,6,5,7], columns: [1,2,3,4,5,7,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
