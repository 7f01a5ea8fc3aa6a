format: 1
label: "5.49.7.5"
order: 5
weight: 49
max_entry: 7
representative: [[-7,0,0,0,0], [0,-5,-4,-2,-2], [0,-4,5,-2,2], [0,-2,-2,4,5], [0,-2,2,5,-4]]
primitive: false
components: ["1.49.7.1", "4.49.5.2"]
transpose: "5.49.7.5"
cardinality: "921600"
automorphism_group:
  order: "16"
  id: "16.12"
  structure: "C2 x Q8"
  generators: [{rows: [1,4,-5,-2,3], columns: [1,-5,-4,3,2]}, {rows: [1,3,-2,5,-4], columns: [1,-3,2,-5,4]}, {rows: [-1,2,3,4,5], columns: [-1,2,3,4,5]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-7,0,0,0,0], [0,-5,-4,-2,-2], [0,-4,5,-2,2], [0,-2,-2,4,5], [0,-2,2,5,-4]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "4"
  saut_generators: [[-1,2,3,4,5], [1,-2,-3,-4,-5]]
  cardinality: "960"
- representative: [[-5,-4,-2,-2,0], [-4,5,-2,2,0], [-2,-2,4,5,0], [-2,2,5,-4,0], [0,0,0,0,7]]
  witness: {rows: [2,3,4,5,1], columns: [2,3,4,5,-1]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,5], [1,2,3,4,-5]]
  cardinality: "960"
antisymmetric_subclasses: []
