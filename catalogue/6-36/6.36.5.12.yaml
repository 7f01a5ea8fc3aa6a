format: 1
label: "6.36.5.12"
order: 6
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1,0,0], [-2,3,-1,2,-3,-3], [-2,3,-1,2,3,3], [-1,0,4,1,-3,3], [-1,0,4,1,3,-3], [-1,3,1,-5,0,0]]
primitive: true
components: ["6.36.5.12"]
transpose: "6.36.5.18"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.14"
  structure: "C2 x C2 x C2 x C2"
  generators: [{rows: [1,3,2,4,5,6], columns: [1,2,3,4,-6,-5]}, {rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}, {rows: [1,2,3,5,4,6], columns: [1,2,3,4,6,5]}, {rows: [-6,2,3,4,5,-1], columns: [-4,2,3,-1,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
