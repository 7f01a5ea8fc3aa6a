format: 1
label: "4.49.4.1"
order: 4
weight: 49
max_entry: 4
representative: [[-4,-4,-4,-1], [-4,-1,4,4], [-4,4,1,-4], [-1,4,-4,4]]
primitive: true
components: ["4.49.4.1"]
transpose: "4.49.4.1"
cardinality: "6144"
automorphism_group:
  order: "24"
  id: "24.3"
  structure: "SL(2,3)"
  generators: [{rows: [2,-1,-4,3], columns: [-3,-4,1,2]}, {rows: [1,-3,-4,2], columns: [2,3,1,4]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-4,-4,-4,-1], [-4,-1,4,4], [-4,4,1,-4], [-1,4,-4,4]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
antisymmetric_subclasses: []
