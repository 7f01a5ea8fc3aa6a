format: 1
label: "6.20.3.9"
order: 6
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1], [-2,0,2,-2,2,2], [-2,2,0,2,-2,2], [-1,-2,2,3,1,-1], [-1,2,-2,1,3,-1], [-1,2,2,-1,-1,-3]]
primitive: true
components: ["6.20.3.9"]
transpose: "6.20.3.9"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [4,-2,3,-6,-1,5], columns: [-4,2,-3,6,1,-5]}, {rows: [1,3,2,5,4,6], columns: [1,3,2,5,4,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,-1,-1,-1], [-2,0,2,-2,2,2], [-2,2,0,2,-2,2], [-1,-2,2,3,1,-1], [-1,2,-2,1,3,-1], [-1,2,2,-1,-1,-3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "8"
  saut_generators: [[6,-2,-3,5,4,1], [-1,-2,-3,-4,-5,-6], [1,3,2,5,4,6]]
  cardinality: "5760"
- representative: [[-3,-2,-2,-1,-1,-1], [-2,2,0,-2,2,2], [-2,0,2,2,-2,2], [-1,-2,2,1,3,-1], [-1,2,-2,3,1,-1], [-1,2,2,-1,-1,-3]]
  witness: {rows: [1,2,3,5,4,6], columns: [1,3,2,4,5,6]}
  saut_order: "8"
  saut_generators: [[6,-2,-3,5,4,1], [-1,-2,-3,-4,-5,-6], [1,3,2,5,4,6]]
  cardinality: "5760"
- representative: [[-2,-2,-2,-2,-2,0], [-2,-1,-1,1,3,-2], [-2,-1,1,3,-1,2], [-2,1,3,-1,-1,-2], [-2,3,-1,-1,1,2], [0,-2,2,-2,2,2]]
  witness: {rows: [-2,1,-4,-6,5,3], columns: [3,5,6,-4,-1,2]}
  saut_order: "4"
  saut_generators: [[1,4,5,2,3,6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-2,-2,-2,-2,-2,0], [-2,-1,-1,1,3,-2], [-2,-1,3,-1,1,2], [-2,1,-1,3,-1,2], [-2,3,1,-1,-1,-2], [0,-2,2,2,-2,-2]]
  witness: {rows: [-2,1,5,-4,-6,-3], columns: [3,6,5,-4,-1,2]}
  saut_order: "8"
  saut_generators: [[1,5,4,3,2,6], [-1,-2,-3,-4,-5,-6], [6,2,-4,-3,5,1]]
  cardinality: "5760"
- representative: [[-1,-3,-2,-2,-1,-1], [-3,-1,2,2,-1,-1], [-2,2,0,-2,-2,2], [-2,2,-2,0,2,-2], [-1,-1,-2,2,1,3], [-1,-1,2,-2,3,1]]
  witness: {rows: [1,6,-2,-3,4,5], columns: [6,1,2,3,5,4]}
  saut_order: "8"
  saut_generators: [[2,1,-3,-4,6,5], [-1,-2,-3,-4,-5,-6], [1,2,4,3,6,5]]
  cardinality: "5760"
antisymmetric_subclasses: []
