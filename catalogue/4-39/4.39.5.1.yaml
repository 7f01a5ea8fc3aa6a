format: 1
label: "4.39.5.1"
order: 4
weight: 39
max_entry: 5
representative: [[-5,-3,-2,-1], [-3,1,5,2], [-2,5,-1,-3], [-1,2,-3,5]]
primitive: true
components: ["4.39.5.1"]
transpose: "4.39.5.1"
cardinality: "18432"
automorphism_group:
  order: "8"
  id: "8.1"
  structure: "C8"
  generators: [{rows: [2,-4,-1,-3], columns: [-3,1,-4,-2]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-2,-1], [-3,1,5,2], [-2,5,-1,-3], [-1,2,-3,5]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
- representative: [[-3,-5,-2,-1], [-5,2,1,3], [-2,1,3,-5], [-1,3,-5,-2]]
  witness: {rows: [1,-3,-4,-2], columns: [2,1,3,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
antisymmetric_subclasses: []
