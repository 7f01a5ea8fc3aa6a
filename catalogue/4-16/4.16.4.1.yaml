format: 1
label: "4.16.4.1"
order: 4
weight: 16
max_entry: 4
representative: [[-4,0,0,0], [0,-4,0,0], [0,0,-4,0], [0,0,0,-4]]
primitive: false
components: ["1.16.4.1", "1.16.4.1", "1.16.4.1", "1.16.4.1"]
transpose: "4.16.4.1"
cardinality: "384"
automorphism_group:
  order: "384"
  id: "384.5602"
  structure: null
  generators: [{rows: [-1,2,3,4], columns: [-1,2,3,4]}, {rows: [2,1,3,4], columns: [2,1,3,4]}, {rows: [2,3,4,1], columns: [2,3,4,1]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-4,0,0,0], [0,-4,0,0], [0,0,-4,0], [0,0,0,-4]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "384"
  saut_generators: [[-1,2,3,4], [2,1,3,4], [2,3,4,1]]
  cardinality: "1"
- representative: [[-4,0,0,0], [0,-4,0,0], [0,0,-4,0], [0,0,0,4]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,-4]}
  saut_order: "96"
  saut_generators: [[-1,2,3,4], [2,1,3,4], [2,3,1,4], [1,2,3,-4]]
  cardinality: "4"
- representative: [[-4,0,0,0], [0,-4,0,0], [0,0,0,-4], [0,0,-4,0]]
  witness: {rows: [1,2,3,4], columns: [1,2,4,3]}
  saut_order: "32"
  saut_generators: [[-1,2,3,4], [2,1,3,4], [1,2,-4,-3], [1,2,-3,-4]]
  cardinality: "12"
- representative: [[-4,0,0,0], [0,-4,0,0], [0,0,4,0], [0,0,0,4]]
  witness: {rows: [1,2,3,4], columns: [1,2,-3,-4]}
  saut_order: "64"
  saut_generators: [[-1,2,3,4], [2,1,3,4], [1,2,-3,4], [1,2,4,3]]
  cardinality: "6"
- representative: [[-4,0,0,0], [0,0,-4,0], [0,-4,0,0], [0,0,0,4]]
  witness: {rows: [1,2,3,4], columns: [1,3,2,-4]}
  saut_order: "16"
  saut_generators: [[-1,2,3,4], [1,-3,-2,4], [1,-2,-3,4], [1,2,3,-4]]
  cardinality: "24"
- representative: [[-4,0,0,0], [0,4,0,0], [0,0,4,0], [0,0,0,4]]
  witness: {rows: [1,2,3,4], columns: [1,-2,-3,-4]}
  saut_order: "96"
  saut_generators: [[-1,2,3,4], [1,-2,3,4], [1,3,2,4], [1,3,4,2]]
  cardinality: "4"
- representative: [[0,-4,0,0], [-4,0,0,0], [0,0,0,-4], [0,0,-4,0]]
  witness: {rows: [1,2,3,4], columns: [2,1,4,3]}
  saut_order: "32"
  saut_generators: [[-2,-1,3,4], [-1,-2,3,4], [3,4,1,2]]
  cardinality: "12"
- representative: [[0,-4,0,0], [-4,0,0,0], [0,0,4,0], [0,0,0,4]]
  witness: {rows: [1,2,3,4], columns: [2,1,-3,-4]}
  saut_order: "32"
  saut_generators: [[-2,-1,3,4], [-1,-2,3,4], [1,2,-3,4], [1,2,4,3]]
  cardinality: "12"
- representative: [[4,0,0,0], [0,4,0,0], [0,0,4,0], [0,0,0,4]]
  witness: {rows: [1,2,3,4], columns: [-1,-2,-3,-4]}
  saut_order: "384"
  saut_generators: [[-1,2,3,4], [2,1,3,4], [2,3,4,1]]
  cardinality: "1"
antisymmetric_subclasses:
- representative: [[0,-4,0,0], [4,0,0,0], [0,0,0,-4], [0,0,4,0]]
  witness: {rows: [1,2,3,4], columns: [-2,1,-4,3]}
  saut_order: "32"
  saut_generators: [[2,-1,3,4], [3,4,1,2]]
  cardinality: "12"
