format: 1
label: "5.36.6.4"
order: 5
weight: 36
max_entry: 6
representative: [[-6,0,0,0,0], [0,-5,-3,-1,-1], [0,-3,5,-1,1], [0,-1,-1,3,5], [0,-1,1,5,-3]]
primitive: false
components: ["1.36.6.1", "4.36.5.2"]
transpose: "5.36.6.4"
cardinality: "921600"
automorphism_group:
  order: "16"
  id: "16.12"
  structure: "C2 x Q8"
  generators: [{rows: [1,4,-5,-2,3], columns: [1,-5,-4,3,2]}, {rows: [1,3,-2,5,-4], columns: [1,-3,2,-5,4]}, {rows: [-1,2,3,4,5], columns: [-1,2,3,4,5]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-6,0,0,0,0], [0,-5,-3,-1,-1], [0,-3,5,-1,1], [0,-1,-1,3,5], [0,-1,1,5,-3]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "4"
  saut_generators: [[-1,2,3,4,5], [1,-2,-3,-4,-5]]
  cardinality: "960"
- representative: [[-5,-3,-1,-1,0], [-3,5,-1,1,0], [-1,-1,3,5,0], [-1,1,5,-3,0], [0,0,0,0,6]]
  witness: {rows: [2,3,4,5,1], columns: [2,3,4,5,-1]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,5], [1,2,3,4,-5]]
  cardinality: "960"
antisymmetric_subclasses: []
