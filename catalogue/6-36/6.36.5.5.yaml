format: 1
label: "6.36.5.5"
order: 6
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1,0,0], [-3,5,0,0,-1,-1], [-1,-1,4,4,-1,-1], [-1,1,1,1,4,4], [0,0,-3,3,-3,3], [0,0,-3,3,3,-3]]
primitive: true
components: ["6.36.5.5"]
transpose: "6.36.5.4"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [2,-1,4,-3,5,-6], columns: [-2,1,5,6,-4,-3]}, {rows: [1,2,3,4,6,5], columns: [1,2,3,4,6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
