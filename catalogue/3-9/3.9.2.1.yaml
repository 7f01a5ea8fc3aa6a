format: 1
label: "3.9.2.1"
order: 3
weight: 9
max_entry: 2
representative: [[-2,-2,-1], [-2,1,2], [-1,2,-2]]
primitive: true
components: ["3.9.2.1"]
transpose: "3.9.2.1"
cardinality: "192"
automorphism_group:
  order: "12"
  id: "12.4"
  structure: "D12"
  generators: [{rows: [2,1,3], columns: [1,-3,-2]}, {rows: [-1,-2,-3], columns: [-1,-2,-3]}, {rows: [1,-3,-2], columns: [2,1,3]}]
transpose_witness: {rows: [1,2,3], columns: [1,2,3], transpose: true}
symmetric_subclasses:
- representative: [[-2,-2,-1], [-2,1,2], [-1,2,-2]]
  witness: {rows: [1,2,3], columns: [1,2,3]}
  saut_order: "4"
  saut_generators: [[3,-2,1], [-1,-2,-3]]
  cardinality: "12"
- representative: [[-1,-2,-2], [-2,-1,2], [-2,2,-1]]
  witness: {rows: [1,-2,3], columns: [3,2,1]}
  saut_order: "12"
  saut_generators: [[2,1,-3], [1,3,2]]
  cardinality: "4"
- representative: [[-1,-2,-2], [-2,2,-1], [-2,-1,2]]
  witness: {rows: [1,-2,3], columns: [3,1,2]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3], [1,3,2]]
  cardinality: "12"
- representative: [[1,-2,-2], [-2,1,-2], [-2,-2,1]]
  witness: {rows: [1,2,-3], columns: [-3,2,1]}
  saut_order: "12"
  saut_generators: [[2,1,3], [-1,-2,-3], [1,3,2]]
  cardinality: "4"
antisymmetric_subclasses: []
