format: 1
label: "4.30.4.1"
order: 4
weight: 30
max_entry: 4
representative: [[-4,-3,-2,-1], [-3,2,1,4], [-2,1,4,-3], [-1,4,-3,-2]]
primitive: true
components: ["4.30.4.1"]
transpose: "4.30.4.1"
cardinality: "18432"
automorphism_group:
  order: "8"
  id: "8.1"
  structure: "C8"
  generators: [{rows: [2,-3,-4,-1], columns: [-4,1,-2,-3]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-4,-3,-2,-1], [-3,2,1,4], [-2,1,4,-3], [-1,4,-3,-2]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
- representative: [[-3,-4,-2,-1], [-4,1,3,2], [-2,3,-1,-4], [-1,2,-4,3]]
  witness: {rows: [1,-4,-2,-3], columns: [2,1,3,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
antisymmetric_subclasses: []
