format: 1
label: "6.36.5.2"
order: 6
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1,0,0], [-3,3,3,3,0,0], [-1,3,-2,-2,-3,-3], [-1,3,-2,-2,3,3], [0,0,-3,3,-3,3], [0,0,-3,3,3,-3]]
primitive: true
components: ["6.36.5.2"]
transpose: "6.36.5.2"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.14"
  structure: "C2 x C2 x C2 x C2"
  generators: [{rows: [1,2,4,3,5,6], columns: [1,2,3,4,-6,-5]}, {rows: [-1,-2,-3,-4,5,6], columns: [-1,-2,-4,-3,-6,-5]}, {rows: [1,2,3,4,6,5], columns: [1,2,3,4,6,5]}, {rows: [1,2,3,4,-5,-6], columns: [1,2,4,3,6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-1,-1,0,0], [-3,3,3,3,0,0], [-1,3,-2,-2,-3,-3], [-1,3,-2,-2,3,3], [0,0,-3,3,-3,3], [0,0,-3,3,3,-3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "8"
  saut_generators: [[1,2,4,3,-5,-6], [-1,-2,-3,-4,-5,-6], [1,2,3,4,6,5]]
  cardinality: "5760"
- representative: [[-5,-3,-1,-1,0,0], [-3,3,3,3,0,0], [-1,3,-2,-2,-3,-3], [-1,3,-2,-2,3,3], [0,0,-3,3,3,-3], [0,0,-3,3,-3,3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,6,5]}
  saut_order: "8"
  saut_generators: [[1,2,4,3,-5,-6], [-1,-2,-3,-4,-5,-6], [1,2,3,4,6,5]]
  cardinality: "5760"
- representative: [[-3,-3,-3,-3,0,0], [-3,-3,3,3,0,0], [-3,3,2,-2,-3,-1], [-3,3,-2,2,3,1], [0,0,-3,3,-3,-3], [0,0,-1,1,-3,5]]
  witness: {rows: [5,-6,3,-4,2,-1], columns: [5,-6,-4,3,-2,1]}
  saut_order: "8"
  saut_generators: [[1,2,4,3,-5,-6], [-1,-2,-3,-4,-5,-6], [-2,-1,3,4,5,6]]
  cardinality: "5760"
- representative: [[-3,-3,-3,-3,0,0], [-3,2,-1,2,-3,-3], [-3,-1,5,-1,0,0], [-3,2,-1,2,3,3], [0,-3,0,3,3,-3], [0,-3,0,3,-3,3]]
  witness: {rows: [2,3,-1,4,5,6], columns: [-2,-4,1,-3,6,5]}
  saut_order: "8"
  saut_generators: [[1,4,3,2,-5,-6], [-1,-2,-3,-4,-5,-6], [1,2,3,4,6,5]]
  cardinality: "5760"
antisymmetric_subclasses: []
