format: 1
label: "3.49.6.1"
order: 3
weight: 49
max_entry: 6
representative: [[-6,-3,-2], [-3,2,6], [-2,6,-3]]
primitive: true
components: ["3.49.6.1"]
transpose: "3.49.6.1"
cardinality: "384"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [2,-3,-1], columns: [-3,1,-2]}, {rows: [-1,-2,-3], columns: [-1,-2,-3]}]
transpose_witness: {rows: [1,2,3], columns: [1,2,3], transpose: true}
symmetric_subclasses:
- representative: [[-6,-3,-2], [-3,2,6], [-2,6,-3]]
  witness: {rows: [1,2,3], columns: [1,2,3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3]]
  cardinality: "24"
- representative: [[-2,-6,-3], [-6,3,-2], [-3,-2,6]]
  witness: {rows: [1,-2,3], columns: [3,1,2]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3]]
  cardinality: "24"
antisymmetric_subclasses: []
