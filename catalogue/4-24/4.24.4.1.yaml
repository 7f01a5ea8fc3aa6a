format: 1
label: "4.24.4.1"
order: 4
weight: 24
max_entry: 4
representative: [[-4,-2,-2,0], [-2,0,4,-2], [-2,4,0,2], [0,-2,2,4]]
primitive: true
components: ["4.24.4.1"]
transpose: "4.24.4.1"
cardinality: "9216"
automorphism_group:
  order: "16"
  id: "16.8"
  structure: "QD16"
  generators: [{rows: [2,-1,4,-3], columns: [-3,4,1,-2]}, {rows: [1,3,2,-4], columns: [1,3,2,-4]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-4,-2,-2,0], [-2,0,4,-2], [-2,4,0,2], [0,-2,2,4]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4], [1,3,2,-4]]
  cardinality: "96"
- representative: [[-4,-2,-2,0], [-2,4,0,-2], [-2,0,4,2], [0,-2,2,-4]]
  witness: {rows: [1,2,3,-4], columns: [1,3,2,4]}
  saut_order: "8"
  saut_generators: [[4,2,-3,1], [1,3,2,-4]]
  cardinality: "48"
- representative: [[-2,-4,-2,0], [-4,2,0,-2], [-2,0,2,4], [0,-2,4,-2]]
  witness: {rows: [1,-2,-4,3], columns: [3,1,2,-4]}
  saut_order: "4"
  saut_generators: [[4,-3,2,-1]]
  cardinality: "96"
antisymmetric_subclasses:
- representative: [[0,-4,-2,-2], [4,0,-2,2], [2,2,0,-4], [2,-2,4,0]]
  witness: {rows: [1,4,-2,3], columns: [4,1,2,3]}
  saut_order: "8"
  saut_generators: [[3,4,-1,-2], [2,-1,-4,3]]
  cardinality: "48"
