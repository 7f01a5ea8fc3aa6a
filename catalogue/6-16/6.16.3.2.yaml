format: 1
label: "6.16.3.2"
order: 6
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0], [-2,2,0,0,2,-2], [-1,0,-1,3,1,2], [-1,0,3,-1,1,2], [-1,2,1,1,-3,0], [0,-2,2,2,0,-2]]
primitive: true
components: ["6.16.3.2"]
transpose: "6.16.3.2"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [3,6,-1,5,-4,-2], columns: [-4,-6,-5,1,3,2]}, {rows: [1,2,4,3,5,6], columns: [1,2,4,3,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-1,-1,-1,0], [-2,2,0,0,2,-2], [-1,0,-1,3,1,2], [-1,0,3,-1,1,2], [-1,2,1,1,-3,0], [0,-2,2,2,0,-2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "8"
  saut_generators: [[5,-2,-3,-4,1,-6], [-1,-2,-3,-4,-5,-6], [1,2,4,3,5,6]]
  cardinality: "5760"
- representative: [[-3,-2,-1,-1,-1,0], [-2,2,0,0,2,-2], [-1,0,3,-1,1,2], [-1,0,-1,3,1,2], [-1,2,1,1,-3,0], [0,-2,2,2,0,-2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,4,3,5,6]}
  saut_order: "8"
  saut_generators: [[5,-2,-3,-4,1,-6], [-1,-2,-3,-4,-5,-6], [1,2,4,3,5,6]]
  cardinality: "5760"
- representative: [[-2,-2,-2,-2,0,0], [-2,-1,0,3,-1,-1], [-2,0,2,0,2,2], [-2,3,0,-1,-1,-1], [0,-1,2,-1,1,-3], [0,-1,2,-1,-3,1]]
  witness: {rows: [-2,1,6,-5,-3,-4], columns: [2,5,-6,-1,3,4]}
  saut_order: "8"
  saut_generators: [[1,4,3,2,5,6], [-1,-2,-3,-4,-5,-6], [1,2,3,4,6,5]]
  cardinality: "5760"
- representative: [[-2,-2,-2,-2,0,0], [-2,1,0,1,-3,-1], [-2,0,2,0,2,-2], [-2,1,0,1,1,3], [0,-3,2,1,-1,1], [0,-1,-2,3,1,-1]]
  witness: {rows: [6,1,-2,-5,3,-4], columns: [2,-4,6,-3,1,5]}
  saut_order: "4"
  saut_generators: [[1,4,3,2,-6,-5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-2,-2,-2,-2,0,0], [-2,2,0,0,-2,-2], [-2,0,3,-1,1,1], [-2,0,-1,3,1,1], [0,-2,1,1,1,-3], [0,-2,1,1,-3,1]]
  witness: {rows: [-2,6,1,-5,3,4], columns: [2,-6,-1,5,-3,-4]}
  saut_order: "8"
  saut_generators: [[1,2,4,3,5,6], [-1,-2,-3,-4,-5,-6], [1,2,3,4,6,5]]
  cardinality: "5760"
antisymmetric_subclasses: []
