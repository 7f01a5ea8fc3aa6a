format: 1
label: "4.19.3.1"
order: 4
weight: 19
max_entry: 3
representative: [[-3,-3,-1,0], [-3,3,0,-1], [-1,0,3,3], [0,-1,3,-3]]
primitive: true
components: ["4.19.3.1"]
transpose: "4.19.3.1"
cardinality: "9216"
automorphism_group:
  order: "16"
  id: "16.8"
  structure: "QD16"
  generators: [{rows: [3,4,-1,-2], columns: [-3,-4,1,2]}, {rows: [2,1,3,-4], columns: [1,-2,4,3]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-3,-3,-1,0], [-3,3,0,-1], [-1,0,3,3], [0,-1,3,-3]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "4"
  saut_generators: [[4,-3,2,-1]]
  cardinality: "96"
- representative: [[-1,-3,-3,0], [-3,0,1,-3], [-3,1,0,3], [0,-3,3,1]]
  witness: {rows: [1,-3,-4,-2], columns: [3,2,1,4]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4], [1,3,2,-4]]
  cardinality: "96"
- representative: [[-1,-3,-3,0], [-3,1,0,-3], [-3,0,1,3], [0,-3,3,-1]]
  witness: {rows: [1,-3,-4,2], columns: [3,1,2,4]}
  saut_order: "8"
  saut_generators: [[4,2,-3,1], [1,3,2,-4]]
  cardinality: "48"
antisymmetric_subclasses:
- representative: [[0,-3,-3,-1], [3,0,-1,3], [3,1,0,-3], [1,-3,3,0]]
  witness: {rows: [1,3,-4,-2], columns: [4,2,1,3]}
  saut_order: "8"
  saut_generators: [[3,4,-1,-2], [2,-1,-4,3]]
  cardinality: "48"
