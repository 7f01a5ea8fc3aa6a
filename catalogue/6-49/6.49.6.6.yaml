format: 1
label: "6.49.6.6"
order: 6
weight: 49
max_entry: 6
representative: [[-6,-3,-1,-1,-1,-1], [-3,5,-1,-1,2,3], [-1,-2,3,3,5,1], [-1,1,-1,6,-3,1], [-1,1,6,-1,-3,1], [-1,3,1,1,1,-6]]
primitive: true
components: ["6.49.6.6"]
transpose: "6.49.6.5"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [5,3,-2,6,-1,-4], columns: [-3,5,1,-6,-2,4]}, {rows: [-6,2,3,4,5,-1], columns: [-6,2,3,4,5,-1]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
