format: 1
label: "6.41.4.1"
order: 6
weight: 41
max_entry: 4
representative: [[-4,-4,-3,0,0,0], [-4,1,4,-2,-2,0], [-2,2,0,1,4,-4], [-2,2,0,4,1,4], [-1,4,-4,-2,-2,0], [0,0,0,-4,4,3]]
primitive: true
components: ["6.41.4.1"]
transpose: "6.41.4.1"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [6,3,-2,-5,4,-1], columns: [-5,4,-6,-2,1,3]}, {rows: [1,2,4,3,5,-6], columns: [1,2,3,5,4,-6]}]
transpose_witness: {rows: [3,-1,-4,-5,2,-6], columns: [-2,5,1,-3,-4,-6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-4,-2,-2,-1,0], [-4,3,0,0,4,0], [-2,0,1,4,-2,-4], [-2,0,4,1,-2,4], [-1,4,-2,-2,-4,0], [0,0,-4,4,0,3]]
  witness: {rows: [2,1,3,4,5,6], columns: [1,-3,4,5,-2,6]}
  saut_order: "8"
  saut_generators: [[5,-2,3,4,1,6], [-1,-2,-3,-4,-5,-6], [1,2,4,3,5,-6]]
  cardinality: "5760"
- representative: [[-4,-4,-2,-2,-1,0], [-4,3,0,0,4,0], [-2,0,4,1,-2,-4], [-2,0,1,4,-2,4], [-1,4,-2,-2,-4,0], [0,0,-4,4,0,-3]]
  witness: {rows: [2,1,3,4,5,-6], columns: [1,-3,5,4,-2,6]}
  saut_order: "8"
  saut_generators: [[5,-2,3,4,1,6], [-1,-2,-3,-4,-5,-6], [1,2,4,3,5,-6]]
  cardinality: "5760"
- representative: [[-3,-4,-4,0,0,0], [-4,-1,4,-2,-2,0], [-4,4,-1,2,2,0], [0,-2,2,1,4,-4], [0,-2,2,4,1,4], [0,0,0,-4,4,3]]
  witness: {rows: [-1,2,-5,3,4,6], columns: [-3,-2,-1,4,5,6]}
  saut_order: "8"
  saut_generators: [[1,3,2,-4,-5,-6], [-1,-2,-3,-4,-5,-6], [1,2,3,5,4,-6]]
  cardinality: "5760"
- representative: [[-3,-4,-4,0,0,0], [-4,-1,4,-2,-2,0], [-4,4,-1,2,2,0], [0,-2,2,4,1,-4], [0,-2,2,1,4,4], [0,0,0,-4,4,-3]]
  witness: {rows: [-1,2,-5,3,4,-6], columns: [-3,-2,-1,5,4,6]}
  saut_order: "8"
  saut_generators: [[1,3,2,-4,-5,-6], [-1,-2,-3,-4,-5,-6], [1,2,3,5,4,-6]]
  cardinality: "5760"
- representative: [[-2,-4,-4,-2,-1,0], [-4,0,0,4,0,-3], [-4,0,2,-1,2,4], [-2,4,-1,-2,-4,0], [-1,0,2,-4,2,-4], [0,-3,4,0,-4,0]]
  witness: {rows: [2,-6,-3,5,-4,-1], columns: [5,-3,1,4,-2,6]}
  saut_order: "4"
  saut_generators: [[4,-2,5,1,3,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
