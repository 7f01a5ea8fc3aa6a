format: 1
label: "3.49.7.1"
order: 3
weight: 49
max_entry: 7
representative: [[-7,0,0], [0,-7,0], [0,0,-7]]
primitive: false
components: ["1.49.7.1", "1.49.7.1", "1.49.7.1"]
transpose: "3.49.7.1"
cardinality: "48"
automorphism_group:
  order: "48"
  id: "48.48"
  structure: "C2 x S4"
  generators: [{rows: [-1,2,3], columns: [-1,2,3]}, {rows: [2,1,3], columns: [2,1,3]}, {rows: [2,3,1], columns: [2,3,1]}]
transpose_witness: {rows: [1,2,3], columns: [1,2,3], transpose: true}
symmetric_subclasses:
- representative: [[-7,0,0], [0,-7,0], [0,0,-7]]
  witness: {rows: [1,2,3], columns: [1,2,3]}
  saut_order: "48"
  saut_generators: [[-1,2,3], [2,1,3], [2,3,1]]
  cardinality: "1"
- representative: [[-7,0,0], [0,-7,0], [0,0,7]]
  witness: {rows: [1,2,3], columns: [1,2,-3]}
  saut_order: "16"
  saut_generators: [[-1,2,3], [2,1,3], [1,2,-3]]
  cardinality: "3"
- representative: [[-7,0,0], [0,0,-7], [0,-7,0]]
  witness: {rows: [1,2,3], columns: [1,3,2]}
  saut_order: "8"
  saut_generators: [[-1,2,3], [1,-3,-2], [1,-2,-3]]
  cardinality: "6"
- representative: [[-7,0,0], [0,7,0], [0,0,7]]
  witness: {rows: [1,2,3], columns: [1,-2,-3]}
  saut_order: "16"
  saut_generators: [[-1,2,3], [1,-2,3], [1,3,2]]
  cardinality: "3"
- representative: [[0,-7,0], [-7,0,0], [0,0,7]]
  witness: {rows: [1,2,3], columns: [2,1,-3]}
  saut_order: "8"
  saut_generators: [[-2,-1,3], [-1,-2,3], [1,2,-3]]
  cardinality: "6"
- representative: [[7,0,0], [0,7,0], [0,0,7]]
  witness: {rows: [1,2,3], columns: [-1,-2,-3]}
  saut_order: "48"
  saut_generators: [[-1,2,3], [2,1,3], [2,3,1]]
  cardinality: "1"
antisymmetric_subclasses: []
