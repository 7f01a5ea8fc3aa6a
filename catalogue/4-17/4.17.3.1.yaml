format: 1
label: "4.17.3.1"
order: 4
weight: 17
max_entry: 3
representative: [[-3,-2,-2,0], [-2,0,3,-2], [-2,3,0,2], [0,-2,2,3]]
primitive: true
components: ["4.17.3.1"]
transpose: "4.17.3.1"
cardinality: "9216"
automorphism_group:
  order: "16"
  id: "16.8"
  structure: "QD16"
  generators: [{rows: [2,-1,4,-3], columns: [-3,4,1,-2]}, {rows: [1,3,2,-4], columns: [1,3,2,-4]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,0], [-2,0,3,-2], [-2,3,0,2], [0,-2,2,3]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4], [1,3,2,-4]]
  cardinality: "96"
- representative: [[-3,-2,-2,0], [-2,3,0,-2], [-2,0,3,2], [0,-2,2,-3]]
  witness: {rows: [1,2,3,-4], columns: [1,3,2,4]}
  saut_order: "8"
  saut_generators: [[4,2,-3,1], [1,3,2,-4]]
  cardinality: "48"
- representative: [[-2,-3,-2,0], [-3,2,0,-2], [-2,0,2,3], [0,-2,3,-2]]
  witness: {rows: [1,-2,-4,3], columns: [3,1,2,-4]}
  saut_order: "4"
  saut_generators: [[4,-3,2,-1]]
  cardinality: "96"
antisymmetric_subclasses:
- representative: [[0,-3,-2,-2], [3,0,-2,2], [2,2,0,-3], [2,-2,3,0]]
  witness: {rows: [1,4,-2,3], columns: [4,1,2,3]}
  saut_order: "8"
  saut_generators: [[3,4,-1,-2], [2,-1,-4,3]]
  cardinality: "48"
