format: 1
label: "4.8.2.1"
order: 4
weight: 8
max_entry: 2
representative: [[-2,-2,0,0], [-2,2,0,0], [0,0,-2,-2], [0,0,-2,2]]
primitive: false
components: ["2.8.2.1", "2.8.2.1"]
transpose: "4.8.2.1"
cardinality: "1152"
automorphism_group:
  order: "128"
  id: "128.928"
  structure: null
  generators: [{rows: [2,1,3,4], columns: [1,-2,3,4]}, {rows: [-1,2,3,4], columns: [-2,-1,3,4]}, {rows: [3,4,1,2], columns: [3,4,1,2]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-2,-2,0,0], [-2,2,0,0], [0,0,-2,-2], [0,0,-2,2]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "8"
  saut_generators: [[-1,-2,3,4], [3,4,1,2]]
  cardinality: "48"
- representative: [[0,-2,-2,0], [-2,0,0,-2], [-2,0,0,2], [0,-2,2,0]]
  witness: {rows: [3,1,2,4], columns: [1,3,4,2]}
  saut_order: "16"
  saut_generators: [[2,1,4,3], [1,3,2,-4]]
  cardinality: "24"
antisymmetric_subclasses:
- representative: [[0,-2,-2,0], [2,0,0,-2], [2,0,0,2], [0,2,-2,0]]
  witness: {rows: [3,1,2,4], columns: [-1,4,3,2]}
  saut_order: "16"
  saut_generators: [[2,-1,4,-3], [1,3,2,-4]]
  cardinality: "24"
