format: 1
label: "6.17.3.1"
order: 6
weight: 17
max_entry: 3
representative: [[-3,-2,-2,0,0,0], [-2,1,2,-2,-2,0], [-2,2,1,2,2,0], [0,-2,2,-1,2,-2], [0,-2,2,2,-1,2], [0,0,0,-2,2,3]]
primitive: true
components: ["6.17.3.1"]
transpose: "6.17.3.1"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [-6,4,-5,-2,3,1], columns: [6,-4,5,2,-3,-1]}, {rows: [1,3,2,-4,-5,-6], columns: [1,3,2,-4,-5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,0,0,0], [-2,1,2,-2,-2,0], [-2,2,1,2,2,0], [0,-2,2,-1,2,-2], [0,-2,2,2,-1,2], [0,0,0,-2,2,3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "8"
  saut_generators: [[1,3,2,-4,-5,-6], [-1,-2,-3,-4,-5,-6], [1,2,3,5,4,-6]]
  cardinality: "5760"
- representative: [[-3,-2,-2,0,0,0], [-2,1,2,-2,-2,0], [-2,2,1,2,2,0], [0,-2,2,2,-1,-2], [0,-2,2,-1,2,2], [0,0,0,-2,2,-3]]
  witness: {rows: [1,2,3,4,5,-6], columns: [1,2,3,5,4,6]}
  saut_order: "8"
  saut_generators: [[1,3,2,-4,-5,-6], [-1,-2,-3,-4,-5,-6], [1,2,3,5,4,-6]]
  cardinality: "5760"
- representative: [[-3,-2,-2,0,0,0], [-2,2,1,-2,-2,0], [-2,1,2,2,2,0], [0,-2,2,-2,1,-2], [0,-2,2,1,-2,2], [0,0,0,-2,2,3]]
  witness: {rows: [1,2,3,-4,-5,-6], columns: [1,3,2,5,4,-6]}
  saut_order: "8"
  saut_generators: [[1,3,2,-4,-5,-6], [-1,-2,-3,-4,-5,-6], [1,2,3,5,4,-6]]
  cardinality: "5760"
- representative: [[-2,-2,-2,-2,-1,0], [-2,-2,1,2,2,0], [-2,1,2,0,-2,-2], [-2,2,0,0,0,3], [-1,2,-2,0,2,-2], [0,0,-2,3,-2,0]]
  witness: {rows: [2,-3,-4,-6,5,-1], columns: [5,4,-3,1,-2,-6]}
  saut_order: "4"
  saut_generators: [[2,1,-5,-4,-3,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-2,-2,-2,-2,-1,0], [-2,-1,0,2,2,-2], [-2,0,3,0,-2,0], [-2,2,0,-1,2,2], [-1,2,-2,2,-2,0], [0,-2,0,2,0,3]]
  witness: {rows: [2,4,-1,5,3,6], columns: [-3,4,1,5,-2,6]}
  saut_order: "8"
  saut_generators: [[5,-2,3,-4,1,-6], [-1,-2,-3,-4,-5,-6], [1,4,3,2,5,-6]]
  cardinality: "5760"
antisymmetric_subclasses: []
