format: 1
label: "4.42.5.2"
order: 4
weight: 42
max_entry: 5
representative: [[-5,-3,-2,-2], [-3,5,-2,2], [-2,-2,3,5], [-2,2,5,-3]]
primitive: true
components: ["4.42.5.2"]
transpose: "4.42.5.2"
cardinality: "18432"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [3,-4,-1,2], columns: [-4,-3,2,1]}, {rows: [2,-1,4,-3], columns: [-2,1,-4,3]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-2,-2], [-3,5,-2,2], [-2,-2,3,5], [-2,2,5,-3]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
antisymmetric_subclasses: []
