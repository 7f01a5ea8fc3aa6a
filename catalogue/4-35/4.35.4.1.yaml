format: 1
label: "4.35.4.1"
order: 4
weight: 35
max_entry: 4
representative: [[-4,-3,-3,-1], [-3,-1,4,3], [-3,4,1,-3], [-1,3,-3,4]]
primitive: true
components: ["4.35.4.1"]
transpose: "4.35.4.1"
cardinality: "18432"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [3,4,-1,-2], columns: [-2,1,4,-3]}, {rows: [2,-1,-4,3], columns: [-3,-4,1,2]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-4,-3,-3,-1], [-3,-1,4,3], [-3,4,1,-3], [-1,3,-3,4]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
antisymmetric_subclasses: []
