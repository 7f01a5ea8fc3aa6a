format: 1
label: "6.40.6.6"
order: 6
weight: 40
max_entry: 6
representative: [[-6,-1,-1,-1,-1,0], [-1,-3,2,3,4,-1], [-1,2,3,4,-3,1], [-1,3,4,-3,2,-1], [-1,4,-3,2,3,1], [0,-1,1,-1,1,6]]
primitive: true
components: ["6.40.6.6"]
transpose: "6.40.6.6"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [1,3,4,5,2,-6], columns: [1,5,2,3,4,-6]}, {rows: [-6,2,-5,4,-3,-1], columns: [6,-4,3,-2,5,1]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-1,-1,-1,-1,0], [-1,-3,2,3,4,-1], [-1,2,3,4,-3,1], [-1,3,4,-3,2,-1], [-1,4,-3,2,3,1], [0,-1,1,-1,1,6]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[1,4,5,2,3,6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-6,-1,-1,-1,-1,0], [-1,2,-3,3,4,-1], [-1,-3,4,2,3,1], [-1,3,2,4,-3,1], [-1,4,3,-3,2,-1], [0,-1,1,1,-1,-6]]
  witness: {rows: [1,2,5,3,4,-6], columns: [1,3,2,4,5,6]}
  saut_order: "8"
  saut_generators: [[1,5,4,3,2,6], [-1,-2,-3,-4,-5,-6], [6,2,-4,-3,5,1]]
  cardinality: "5760"
- representative: [[-4,-3,-3,-2,-1,-1], [-3,-2,4,3,-1,1], [-3,4,-2,3,1,-1], [-2,3,3,-4,-1,-1], [-1,-1,1,-1,6,0], [-1,1,-1,-1,0,6]]
  witness: {rows: [2,5,-3,4,-1,6], columns: [-5,-4,2,-3,1,6]}
  saut_order: "8"
  saut_generators: [[4,-3,-2,1,5,6], [-1,-2,-3,-4,-5,-6], [1,3,2,4,6,5]]
  cardinality: "5760"
- representative: [[-4,-3,-3,-2,-1,-1], [-3,4,-2,3,-1,1], [-3,-2,4,3,1,-1], [-2,3,3,-4,-1,-1], [-1,-1,1,-1,0,6], [-1,1,-1,-1,6,0]]
  witness: {rows: [2,5,-3,4,6,-1], columns: [-5,2,-4,-3,1,6]}
  saut_order: "8"
  saut_generators: [[4,-3,-2,1,5,6], [-1,-2,-3,-4,-5,-6], [1,3,2,4,6,5]]
  cardinality: "5760"
- representative: [[-2,-4,-3,-3,-1,-1], [-4,-2,3,3,-1,-1], [-3,3,2,-4,-1,1], [-3,3,-4,2,1,-1], [-1,-1,-1,1,0,6], [-1,-1,1,-1,6,0]]
  witness: {rows: [2,4,3,-5,6,-1], columns: [-3,-5,2,-4,1,6]}
  saut_order: "8"
  saut_generators: [[2,1,-4,-3,5,6], [-1,-2,-3,-4,-5,-6], [1,2,4,3,6,5]]
  cardinality: "5760"
antisymmetric_subclasses: []
