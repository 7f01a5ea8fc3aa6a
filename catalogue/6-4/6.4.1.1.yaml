format: 1
label: "6.4.1.1"
order: 6
weight: 4
max_entry: 1
representative: [[-1,-1,-1,-1,0,0], [-1,-1,1,1,0,0], [-1,1,0,0,-1,-1], [-1,1,0,0,1,1], [0,0,-1,1,-1,1], [0,0,-1,1,1,-1]]
primitive: true
components: ["6.4.1.1"]
transpose: "6.4.1.1"
cardinality: "5529600"
automorphism_group:
  order: "384"
  id: "384.20100"
  structure: null
  generators: [{rows: [3,4,1,2,5,-6], columns: [1,-2,5,6,3,4]}, {rows: [2,1,3,4,5,6], columns: [1,2,-4,-3,5,6]}, {rows: [1,-2,5,6,3,4], columns: [3,4,1,2,5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-1,-1,-1,-1,0,0], [-1,-1,1,1,0,0], [-1,1,0,0,-1,-1], [-1,1,0,0,1,1], [0,0,-1,1,-1,1], [0,0,-1,1,1,-1]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "32"
  saut_generators: [[5,-6,3,-4,1,-2], [2,1,-4,-3,5,6], [-1,-2,-4,-3,5,6]]
  cardinality: "1440"
- representative: [[-1,-1,-1,-1,0,0], [-1,-1,1,1,0,0], [-1,1,0,0,-1,-1], [-1,1,0,0,1,1], [0,0,-1,1,1,-1], [0,0,-1,1,-1,1]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,6,5]}
  saut_order: "16"
  saut_generators: [[2,1,-4,-3,5,6], [-1,-2,-4,-3,5,6], [1,2,3,4,6,5], [1,2,4,3,-5,-6]]
  cardinality: "2880"
- representative: [[0,-1,-1,-1,-1,0], [-1,0,-1,0,1,-1], [-1,-1,0,1,0,1], [-1,0,1,0,-1,-1], [-1,1,0,-1,0,1], [0,-1,1,-1,1,0]]
  witness: {rows: [1,3,5,-4,-6,-2], columns: [5,3,1,4,2,6]}
  saut_order: "48"
  saut_generators: [[2,1,3,6,-5,4], [1,4,5,2,3,6], [1,3,2,5,4,-6]]
  cardinality: "960"
- representative: [[0,-1,-1,-1,-1,0], [-1,1,-1,0,0,-1], [-1,-1,1,0,0,-1], [-1,0,0,1,-1,1], [-1,0,0,-1,1,1], [0,-1,-1,1,1,0]]
  witness: {rows: [1,3,-4,5,-6,2], columns: [5,2,1,4,3,6]}
  saut_order: "32"
  saut_generators: [[6,2,3,-4,-5,1], [1,4,5,2,3,-6], [1,3,2,4,5,6]]
  cardinality: "1440"
antisymmetric_subclasses:
- representative: [[0,-1,-1,-1,-1,0], [1,0,-1,0,1,-1], [1,1,0,-1,0,1], [1,0,1,0,-1,-1], [1,-1,0,1,0,1], [0,1,-1,1,-1,0]]
  witness: {rows: [1,3,5,-4,-6,2], columns: [-5,4,1,3,2,6]}
  saut_order: "48"
  saut_generators: [[2,-1,-5,6,3,-4], [1,3,4,5,2,-6]]
  cardinality: "960"
