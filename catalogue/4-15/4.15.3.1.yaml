format: 1
label: "4.15.3.1"
order: 4
weight: 15
max_entry: 3
representative: [[-3,-2,-1,-1], [-2,1,1,3], [-1,1,3,-2], [-1,3,-2,-1]]
primitive: true
components: ["4.15.3.1"]
transpose: "4.15.3.1"
cardinality: "18432"
automorphism_group:
  order: "8"
  id: "8.1"
  structure: "C8"
  generators: [{rows: [2,-3,-4,-1], columns: [-4,1,-2,-3]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-1,-1], [-2,1,1,3], [-1,1,3,-2], [-1,3,-2,-1]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
- representative: [[-2,-3,-1,-1], [-3,1,1,2], [-1,1,2,-3], [-1,2,-3,-1]]
  witness: {rows: [1,-4,-3,-2], columns: [2,1,4,3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
antisymmetric_subclasses: []
