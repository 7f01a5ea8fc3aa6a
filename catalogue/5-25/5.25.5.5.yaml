format: 1
label: "5.25.5.5"
order: 5
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0], [0,-4,-2,-2,-1], [0,-2,-1,4,2], [0,-2,4,1,-2], [0,-1,2,-2,4]]
primitive: false
components: ["1.25.5.1", "4.25.4.2"]
transpose: "5.25.5.5"
cardinality: "921600"
automorphism_group:
  order: "16"
  id: "16.12"
  structure: "C2 x Q8"
  generators: [{rows: [1,-3,2,5,-4], columns: [1,4,5,-2,-3]}, {rows: [1,4,5,-2,-3], columns: [1,-3,2,5,-4]}, {rows: [-1,2,3,4,5], columns: [-1,2,3,4,5]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-5,0,0,0,0], [0,-4,-2,-2,-1], [0,-2,-1,4,2], [0,-2,4,1,-2], [0,-1,2,-2,4]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "4"
  saut_generators: [[-1,2,3,4,5], [1,-2,-3,-4,-5]]
  cardinality: "960"
- representative: [[-4,-2,-2,-1,0], [-2,-1,4,2,0], [-2,4,1,-2,0], [-1,2,-2,4,0], [0,0,0,0,5]]
  witness: {rows: [2,3,4,5,1], columns: [2,3,4,5,-1]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,5], [1,2,3,4,-5]]
  cardinality: "960"
antisymmetric_subclasses: []
