format: 1
label: "6.36.4.13"
order: 6
weight: 36
max_entry: 4
representative: [[-4,-3,-3,-1,-1,0], [-3,2,2,-3,3,-1], [-3,2,2,3,-3,-1], [-1,-3,3,2,2,3], [-1,3,-3,2,2,3], [0,-1,-1,3,3,-4]]
primitive: true
components: ["6.36.4.13"]
transpose: "6.36.4.13"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [-6,4,5,-2,-3,1], columns: [-6,5,4,-3,-2,1]}, {rows: [1,3,2,4,5,6], columns: [1,2,3,5,4,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-3,-3,-1,-1,0], [-3,2,2,-3,3,-1], [-3,2,2,3,-3,-1], [-1,-3,3,2,2,3], [-1,3,-3,2,2,3], [0,-1,-1,3,3,-4]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "8"
  saut_generators: [[-6,4,5,-3,-2,1], [1,3,2,5,4,6]]
  cardinality: "5760"
- representative: [[-2,-3,-3,-3,-2,-1], [-3,-2,-1,2,3,3], [-3,-1,4,1,-3,0], [-3,2,1,-2,3,-3], [-2,3,-3,3,-2,-1], [-1,3,0,-3,-1,4]]
  witness: {rows: [2,4,-1,-5,3,-6], columns: [-3,-5,1,4,-2,6]}
  saut_order: "8"
  saut_generators: [[2,-5,-6,1,-4,3], [-1,-2,-3,-4,-5,-6]]
  cardinality: "5760"
antisymmetric_subclasses: []
