format: 1
label: "4.9.3.2"
order: 4
weight: 9
max_entry: 3
representative: [[-3,0,0,0], [0,-2,-2,-1], [0,-2,1,2], [0,-1,2,-2]]
primitive: false
components: ["1.9.3.1", "3.9.2.1"]
transpose: "4.9.3.2"
cardinality: "6144"
automorphism_group:
  order: "24"
  id: "24.14"
  structure: "C2 x C2 x S3"
  generators: [{rows: [1,-3,-2,-4], columns: [1,-2,4,3]}, {rows: [1,2,-4,-3], columns: [1,3,2,4]}, {rows: [-1,2,3,4], columns: [-1,2,3,4]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-3,0,0,0], [0,-2,-2,-1], [0,-2,1,2], [0,-1,2,-2]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4], [1,-4,3,-2], [1,-2,-3,-4]]
  cardinality: "48"
- representative: [[-3,0,0,0], [0,-1,-2,-2], [0,-2,-1,2], [0,-2,2,-1]]
  witness: {rows: [1,2,-3,4], columns: [1,4,3,2]}
  saut_order: "24"
  saut_generators: [[-1,2,3,4], [1,-3,-2,4], [1,-2,-3,-4], [1,2,4,3]]
  cardinality: "16"
- representative: [[-3,0,0,0], [0,-1,-2,-2], [0,-2,2,-1], [0,-2,-1,2]]
  witness: {rows: [1,2,-3,4], columns: [1,4,2,3]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4], [1,-2,-4,-3], [1,-2,-3,-4]]
  cardinality: "48"
- representative: [[-3,0,0,0], [0,1,-2,-2], [0,-2,1,-2], [0,-2,-2,1]]
  witness: {rows: [1,2,3,-4], columns: [1,-4,3,2]}
  saut_order: "24"
  saut_generators: [[-1,2,3,4], [1,3,2,4], [1,-2,-3,-4], [1,2,4,3]]
  cardinality: "16"
- representative: [[-2,-2,-1,0], [-2,1,2,0], [-1,2,-2,0], [0,0,0,3]]
  witness: {rows: [2,3,4,1], columns: [2,3,4,-1]}
  saut_order: "8"
  saut_generators: [[-3,2,-1,4], [-1,-2,-3,4], [1,2,3,-4]]
  cardinality: "48"
- representative: [[-1,-2,-2,0], [-2,-1,2,0], [-2,2,-1,0], [0,0,0,3]]
  witness: {rows: [2,-3,4,1], columns: [4,3,2,-1]}
  saut_order: "24"
  saut_generators: [[-2,-1,3,4], [-1,-2,-3,4], [1,3,2,4], [1,2,3,-4]]
  cardinality: "16"
- representative: [[-1,-2,-2,0], [-2,2,-1,0], [-2,-1,2,0], [0,0,0,3]]
  witness: {rows: [2,-3,4,1], columns: [4,2,3,-1]}
  saut_order: "8"
  saut_generators: [[-1,-3,-2,4], [-1,-2,-3,4], [1,2,3,-4]]
  cardinality: "48"
- representative: [[1,-2,-2,0], [-2,1,-2,0], [-2,-2,1,0], [0,0,0,3]]
  witness: {rows: [2,3,-4,1], columns: [-4,3,2,-1]}
  saut_order: "24"
  saut_generators: [[2,1,3,4], [-1,-2,-3,4], [1,3,2,4], [1,2,3,-4]]
  cardinality: "16"
antisymmetric_subclasses: []
