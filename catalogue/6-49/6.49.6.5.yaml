format: 1
label: "6.49.6.5"
order: 6
weight: 49
max_entry: 6
representative: [[-6,-3,-1,-1,-1,-1], [-3,5,-2,1,1,3], [-1,-1,3,-1,6,1], [-1,-1,3,6,-1,1], [-1,2,5,-3,-3,1], [-1,3,1,1,1,-6]]
primitive: true
components: ["6.49.6.5"]
transpose: "6.49.6.6"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [-4,5,-6,1,-2,3], columns: [4,3,-2,-1,6,-5]}, {rows: [1,2,4,3,5,6], columns: [1,2,3,5,4,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
