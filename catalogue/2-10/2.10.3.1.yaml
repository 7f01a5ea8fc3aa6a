format: 1
label: "2.10.3.1"
order: 2
weight: 10
max_entry: 3
representative: [[-3,-1], [-1,3]]
primitive: true
components: ["2.10.3.1"]
transpose: "2.10.3.1"
cardinality: "16"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [2,-1], columns: [-2,1]}]
transpose_witness: {rows: [1,2], columns: [1,2], transpose: true}
symmetric_subclasses:
- representative: [[-3,-1], [-1,3]]
  witness: {rows: [1,2], columns: [1,2]}
  saut_order: "2"
  saut_generators: [[-1,-2]]
  cardinality: "4"
- representative: [[-1,-3], [-3,1]]
  witness: {rows: [1,-2], columns: [2,1]}
  saut_order: "2"
  saut_generators: [[-1,-2]]
  cardinality: "4"
antisymmetric_subclasses: []
