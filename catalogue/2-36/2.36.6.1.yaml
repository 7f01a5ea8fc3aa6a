format: 1
label: "2.36.6.1"
order: 2
weight: 36
max_entry: 6
representative: [[-6,0], [0,-6]]
primitive: false
components: ["1.36.6.1", "1.36.6.1"]
transpose: "2.36.6.1"
cardinality: "8"
automorphism_group:
  order: "8"
  id: "8.3"
  structure: "D8"
  generators: [{rows: [-1,2], columns: [-1,2]}, {rows: [2,1], columns: [2,1]}]
transpose_witness: {rows: [1,2], columns: [1,2], transpose: true}
symmetric_subclasses:
- representative: [[-6,0], [0,-6]]
  witness: {rows: [1,2], columns: [1,2]}
  saut_order: "8"
  saut_generators: [[-1,2], [2,1]]
  cardinality: "1"
- representative: [[-6,0], [0,6]]
  witness: {rows: [1,2], columns: [1,-2]}
  saut_order: "4"
  saut_generators: [[-1,2], [1,-2]]
  cardinality: "2"
- representative: [[0,-6], [-6,0]]
  witness: {rows: [1,2], columns: [2,1]}
  saut_order: "4"
  saut_generators: [[2,1], [-1,-2]]
  cardinality: "2"
- representative: [[6,0], [0,6]]
  witness: {rows: [1,2], columns: [-1,-2]}
  saut_order: "8"
  saut_generators: [[-1,2], [2,1]]
  cardinality: "1"
antisymmetric_subclasses:
- representative: [[0,-6], [6,0]]
  witness: {rows: [1,2], columns: [-2,1]}
  saut_order: "4"
  saut_generators: [[2,-1]]
  cardinality: "2"
