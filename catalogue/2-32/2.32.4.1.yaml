format: 1
label: "2.32.4.1"
order: 2
weight: 32
max_entry: 4
representative: [[-4,-4], [-4,4]]
primitive: true
components: ["2.32.4.1"]
transpose: "2.32.4.1"
cardinality: "8"
automorphism_group:
  order: "8"
  id: "8.3"
  structure: "D8"
  generators: [{rows: [2,1], columns: [1,-2]}, {rows: [-1,2], columns: [-2,-1]}]
transpose_witness: {rows: [1,2], columns: [1,2], transpose: true}
symmetric_subclasses:
- representative: [[-4,-4], [-4,4]]
  witness: {rows: [1,2], columns: [1,2]}
  saut_order: "2"
  saut_generators: [[-1,-2]]
  cardinality: "4"
antisymmetric_subclasses: []
