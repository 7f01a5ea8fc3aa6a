format: 1
label: "4.45.6.3"
order: 4
weight: 45
max_entry: 6
representative: [[-6,-2,-2,-1], [-2,1,2,6], [-2,6,1,-2], [-1,-2,6,-2]]
primitive: true
components: ["4.45.6.3"]
transpose: "4.45.6.3"
cardinality: "18432"
automorphism_group:
  order: "8"
  id: "8.1"
  structure: "C8"
  generators: [{rows: [2,-3,-4,-1], columns: [-4,-3,1,-2]}]
transpose_witness: {rows: [1,3,2,4], columns: [1,3,2,4], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-2,-1], [-2,2,1,6], [-2,1,6,-2], [-1,6,-2,-2]]
  witness: {rows: [1,2,3,4], columns: [1,3,2,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
- representative: [[-2,-6,-2,-1], [-6,1,2,2], [-2,2,-1,-6], [-1,2,-6,2]]
  witness: {rows: [1,-4,-2,-3], columns: [3,1,2,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
antisymmetric_subclasses: []
