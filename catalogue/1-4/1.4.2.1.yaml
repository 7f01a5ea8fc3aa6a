format: 1
label: "1.4.2.1"
order: 1
weight: 4
max_entry: 2
representative: [[-2]]
primitive: true
components: ["1.4.2.1"]
transpose: "1.4.2.1"
cardinality: "2"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1], columns: [-1]}]
transpose_witness: {rows: [1], columns: [1], transpose: true}
symmetric_subclasses:
- representative: [[-2]]
  witness: {rows: [1], columns: [1]}
  saut_order: "2"
  saut_generators: [[-1]]
  cardinality: "1"
- representative: [[2]]
  witness: {rows: [1], columns: [-1]}
  saut_order: "2"
  saut_generators: [[-1]]
  cardinality: "1"
antisymmetric_subclasses: []
