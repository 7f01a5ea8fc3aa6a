format: 1
label: "2.2.1.1"
order: 2
weight: 2
max_entry: 1
representative: [[-1,-1], [-1,1]]
primitive: true
components: ["2.2.1.1"]
transpose: "2.2.1.1"
cardinality: "8"
automorphism_group:
  order: "8"
  id: "8.3"
  structure: "D8"
  generators: [{rows: [2,1], columns: [1,-2]}, {rows: [-1,2], columns: [-2,-1]}]
transpose_witness: {rows: [1,2], columns: [1,2], transpose: true}
symmetric_subclasses:
- representative: [[-1,-1], [-1,1]]
  witness: {rows: [1,2], columns: [1,2]}
  saut_order: "2"
  saut_generators: [[-1,-2]]
  cardinality: "4"
antisymmetric_subclasses: []
