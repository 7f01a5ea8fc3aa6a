format: 1
label: "6.36.5.16"
order: 6
weight: 36
max_entry: 5
representative: [[-5,-2,-2,-1,-1,-1], [-3,3,3,-1,2,2], [-1,-1,-1,5,2,2], [-1,2,2,3,-3,-3], [0,-3,3,0,-3,3], [0,-3,3,0,3,-3]]
primitive: true
components: ["6.36.5.16"]
transpose: "6.36.5.11"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [-3,-4,1,2,5,-6], columns: [4,5,6,-1,-3,-2]}, {rows: [1,2,3,4,6,5], columns: [1,2,3,4,6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
