format: 1
label: "7.36.6.25"
order: 7
weight: 36
max_entry: 6
representative: [[-6,0,0,0,0,0,0], [0,-5,-2,-2,-1,-1,-1], [0,-3,3,3,0,0,3], [0,-1,-2,2,1,5,-1], [0,-1,3,-1,4,0,-3], [0,0,-3,3,3,-3,0], [0,0,-1,-3,3,1,4]]
primitive: false
components: ["1.36.6.1", "6.36.5.17"]
transpose: "7.36.6.18"
cardinality: "52022476800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [1,4,-6,-2,7,3,-5], columns: [1,-6,-4,3,7,2,-5]}, {rows: [-1,2,3,4,5,6,7], columns: [-1,2,3,4,5,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
