format: 1
label: "6.36.5.21"
order: 6
weight: 36
max_entry: 5
representative: [[-5,-2,-2,-1,-1,-1], [-2,-2,4,2,2,2], [-2,4,2,-2,-2,2], [-1,2,-2,-1,5,1], [-1,2,-2,5,-1,1], [-1,2,2,1,1,-5]]
primitive: true
components: ["6.36.5.21"]
transpose: "6.36.5.21"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [4,-3,2,6,-1,-5], columns: [-5,3,-2,1,-6,4]}, {rows: [1,2,3,5,4,6], columns: [1,2,3,5,4,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-2,-1,-1,-1], [-2,-2,4,2,2,2], [-2,4,2,-2,-2,2], [-1,2,-2,-1,5,1], [-1,2,-2,5,-1,1], [-1,2,2,1,1,-5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "8"
  saut_generators: [[6,-2,-3,-4,-5,1], [-1,-2,-3,-4,-5,-6], [1,2,3,5,4,6]]
  cardinality: "5760"
- representative: [[-5,-2,-2,-1,-1,-1], [-2,-2,4,2,2,2], [-2,4,2,-2,-2,2], [-1,2,-2,5,-1,1], [-1,2,-2,-1,5,1], [-1,2,2,1,1,-5]]
  witness: {rows: [1,2,3,5,4,6], columns: [1,2,3,4,5,6]}
  saut_order: "8"
  saut_generators: [[6,-2,-3,-4,-5,1], [-1,-2,-3,-4,-5,-6], [1,2,3,5,4,6]]
  cardinality: "5760"
- representative: [[-4,-2,-2,-2,-2,-2], [-2,-1,-1,-1,2,5], [-2,-1,-1,5,2,-1], [-2,-1,5,1,-2,1], [-2,2,2,-2,4,-2], [-2,5,-1,1,-2,1]]
  witness: {rows: [-2,1,-6,4,-3,5], columns: [3,4,5,6,-2,-1]}
  saut_order: "4"
  saut_generators: [[1,3,2,6,5,4], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-2,-4,-2,-2,-2,-2], [-4,2,-2,-2,2,2], [-2,-2,-1,5,1,1], [-2,-2,5,-1,1,1], [-2,2,1,1,1,-5], [-2,2,1,1,-5,1]]
  witness: {rows: [-3,-2,1,-6,4,5], columns: [3,2,6,-1,-4,-5]}
  saut_order: "8"
  saut_generators: [[1,2,4,3,5,6], [-1,-2,-3,-4,-5,-6], [1,2,3,4,6,5]]
  cardinality: "5760"
- representative: [[-2,-4,-2,-2,-2,-2], [-4,2,-2,-2,2,2], [-2,-2,5,-1,1,1], [-2,-2,-1,5,1,1], [-2,2,1,1,1,-5], [-2,2,1,1,-5,1]]
  witness: {rows: [-3,-2,1,-6,4,5], columns: [3,2,-1,6,-4,-5]}
  saut_order: "8"
  saut_generators: [[1,2,4,3,5,6], [-1,-2,-3,-4,-5,-6], [1,2,3,4,6,5]]
  cardinality: "5760"
antisymmetric_subclasses: []
