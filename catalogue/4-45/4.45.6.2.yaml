format: 1
label: "4.45.6.2"
order: 4
weight: 45
max_entry: 6
representative: [[-6,-2,-2,-1], [-2,-1,6,2], [-2,6,1,-2], [-1,2,-2,6]]
primitive: true
components: ["4.45.6.2"]
transpose: "4.45.6.2"
cardinality: "18432"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [3,4,-1,-2], columns: [-2,1,4,-3]}, {rows: [2,-1,-4,3], columns: [-3,-4,1,2]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-2,-1], [-2,-1,6,2], [-2,6,1,-2], [-1,2,-2,6]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
antisymmetric_subclasses: []
