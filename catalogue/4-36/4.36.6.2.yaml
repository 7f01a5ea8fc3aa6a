format: 1
label: "4.36.6.2"
order: 4
weight: 36
max_entry: 6
representative: [[-6,0,0,0], [0,-4,-4,-2], [0,-4,2,4], [0,-2,4,-4]]
primitive: false
components: ["1.36.6.1", "3.36.4.1"]
transpose: "4.36.6.2"
cardinality: "6144"
automorphism_group:
  order: "24"
  id: "24.14"
  structure: "C2 x C2 x S3"
  generators: [{rows: [1,-3,-2,-4], columns: [1,-2,4,3]}, {rows: [1,2,-4,-3], columns: [1,3,2,4]}, {rows: [-1,2,3,4], columns: [-1,2,3,4]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-6,0,0,0], [0,-4,-4,-2], [0,-4,2,4], [0,-2,4,-4]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4], [1,-4,3,-2], [1,-2,-3,-4]]
  cardinality: "48"
- representative: [[-6,0,0,0], [0,-2,-4,-4], [0,-4,-2,4], [0,-4,4,-2]]
  witness: {rows: [1,2,-3,4], columns: [1,4,3,2]}
  saut_order: "24"
  saut_generators: [[-1,2,3,4], [1,-3,-2,4], [1,-2,-3,-4], [1,2,4,3]]
  cardinality: "16"
- representative: [[-6,0,0,0], [0,-2,-4,-4], [0,-4,4,-2], [0,-4,-2,4]]
  witness: {rows: [1,2,-3,4], columns: [1,4,2,3]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4], [1,-2,-4,-3], [1,-2,-3,-4]]
  cardinality: "48"
- representative: [[-6,0,0,0], [0,2,-4,-4], [0,-4,2,-4], [0,-4,-4,2]]
  witness: {rows: [1,2,3,-4], columns: [1,-4,3,2]}
  saut_order: "24"
  saut_generators: [[-1,2,3,4], [1,3,2,4], [1,-2,-3,-4], [1,2,4,3]]
  cardinality: "16"
- representative: [[-4,-4,-2,0], [-4,2,4,0], [-2,4,-4,0], [0,0,0,6]]
  witness: {rows: [2,3,4,1], columns: [2,3,4,-1]}
  saut_order: "8"
  saut_generators: [[-3,2,-1,4], [-1,-2,-3,4], [1,2,3,-4]]
  cardinality: "48"
- representative: [[-2,-4,-4,0], [-4,-2,4,0], [-4,4,-2,0], [0,0,0,6]]
  witness: {rows: [2,-3,4,1], columns: [4,3,2,-1]}
  saut_order: "24"
  saut_generators: [[-2,-1,3,4], [-1,-2,-3,4], [1,3,2,4], [1,2,3,-4]]
  cardinality: "16"
- representative: [[-2,-4,-4,0], [-4,4,-2,0], [-4,-2,4,0], [0,0,0,6]]
  witness: {rows: [2,-3,4,1], columns: [4,2,3,-1]}
  saut_order: "8"
  saut_generators: [[-1,-3,-2,4], [-1,-2,-3,4], [1,2,3,-4]]
  cardinality: "48"
- representative: [[2,-4,-4,0], [-4,2,-4,0], [-4,-4,2,0], [0,0,0,6]]
  witness: {rows: [2,3,-4,1], columns: [-4,3,2,-1]}
  saut_order: "24"
  saut_generators: [[2,1,3,4], [-1,-2,-3,4], [1,3,2,4], [1,2,3,-4]]
  cardinality: "16"
antisymmetric_subclasses: []
