format: 1
label: "6.49.6.10"
order: 6
weight: 49
max_entry: 6
representative: [[-6,-2,-2,-2,-1,0], [-2,-1,0,6,2,-2], [-2,0,5,0,2,4], [-2,6,0,-1,2,-2], [-1,2,2,2,-6,0], [0,-2,4,-2,0,-5]]
primitive: true
components: ["6.49.6.10"]
transpose: "6.49.6.10"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [2,5,-6,-1,-4,3], columns: [-4,1,6,-5,2,-3]}, {rows: [1,4,3,2,5,6], columns: [1,4,3,2,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-2,-2,-1,0], [-2,-1,0,6,2,-2], [-2,0,5,0,2,4], [-2,6,0,-1,2,-2], [-1,2,2,2,-6,0], [0,-2,4,-2,0,-5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "8"
  saut_generators: [[5,-2,-3,-4,1,-6], [-1,-2,-3,-4,-5,-6], [1,4,3,2,5,6]]
  cardinality: "5760"
- representative: [[-6,-2,-2,-2,-1,0], [-2,5,0,0,2,-4], [-2,0,6,-1,2,2], [-2,0,-1,6,2,2], [-1,2,2,2,-6,0], [0,-4,2,2,0,-5]]
  witness: {rows: [1,3,4,2,5,-6], columns: [1,3,2,4,5,-6]}
  saut_order: "8"
  saut_generators: [[5,-2,-3,-4,1,-6], [-1,-2,-3,-4,-5,-6], [1,2,4,3,5,6]]
  cardinality: "5760"
- representative: [[-5,-4,-2,-2,0,0], [-4,5,0,0,-2,-2], [-2,0,-1,6,2,2], [-2,0,6,-1,2,2], [0,-2,2,2,1,-6], [0,-2,2,2,-6,1]]
  witness: {rows: [-3,-6,1,-5,2,4], columns: [3,6,5,-1,-2,-4]}
  saut_order: "8"
  saut_generators: [[1,2,4,3,5,6], [-1,-2,-3,-4,-5,-6], [1,2,3,4,6,5]]
  cardinality: "5760"
- representative: [[-5,-4,-2,-2,0,0], [-4,5,0,0,-2,-2], [-2,0,6,-1,2,2], [-2,0,-1,6,2,2], [0,-2,2,2,1,-6], [0,-2,2,2,-6,1]]
  witness: {rows: [-3,-6,1,-5,2,4], columns: [3,6,-1,5,-2,-4]}
  saut_order: "8"
  saut_generators: [[1,2,4,3,5,6], [-1,-2,-3,-4,-5,-6], [1,2,3,4,6,5]]
  cardinality: "5760"
- representative: [[-4,-5,-2,-2,0,0], [-5,4,0,0,-2,-2], [-2,0,2,2,-1,6], [-2,0,2,2,6,-1], [0,-2,-1,6,-2,-2], [0,-2,6,-1,-2,-2]]
  witness: {rows: [-6,-3,1,-5,-2,-4], columns: [3,-6,-2,-4,5,-1]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
