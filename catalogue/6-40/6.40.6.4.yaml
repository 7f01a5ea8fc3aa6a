format: 1
label: "6.40.6.4"
order: 6
weight: 40
max_entry: 6
representative: [[-6,-1,-1,-1,-1,0], [-2,3,3,3,3,0], [0,-4,-2,2,4,0], [0,-3,3,3,-3,-2], [0,-2,4,-4,2,0], [0,-1,1,1,-1,6]]
primitive: true
components: ["6.40.6.4"]
transpose: "6.40.6.2"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [-6,4,-5,-2,3,1], columns: [6,3,-2,-5,4,-1]}, {rows: [6,-4,3,-2,5,1], columns: [-6,2,-4,-3,5,-1]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
