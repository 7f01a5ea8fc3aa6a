format: 1
label: "6.25.4.6"
order: 6
weight: 25
max_entry: 4
representative: [[-4,-2,-2,-1,0,0], [-2,2,2,0,-3,-2], [-2,2,2,0,2,3], [-1,0,0,4,2,-2], [0,-3,2,2,-2,2], [0,-2,3,-2,2,-2]]
primitive: true
components: ["6.25.4.6"]
transpose: "6.25.4.6"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [4,5,-6,-1,-2,3], columns: [-4,-5,6,1,2,-3]}, {rows: [1,3,2,4,5,6], columns: [1,2,3,4,-6,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-2,-2,-1,0,0], [-2,2,2,0,-3,-2], [-2,2,2,0,2,3], [-1,0,0,4,2,-2], [0,-3,2,2,-2,2], [0,-2,3,-2,2,-2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,3,2,4,-6,-5]]
  cardinality: "11520"
- representative: [[-3,-2,-2,-2,-2,0], [-2,-3,2,2,2,0], [-2,2,-2,0,3,-2], [-2,2,0,1,0,4], [-2,2,3,0,-2,-2], [0,0,-2,4,-2,-1]]
  witness: {rows: [5,6,-2,1,-3,-4], columns: [2,-3,-6,-4,5,-1]}
  saut_order: "8"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [-2,-1,3,4,5,6], [1,2,5,4,3,6]]
  cardinality: "5760"
- representative: [[-3,-2,-2,-2,-2,0], [-2,-3,2,2,2,0], [-2,2,1,0,0,-4], [-2,2,0,3,-2,2], [-2,2,0,-2,3,2], [0,0,-4,2,2,-1]]
  witness: {rows: [5,6,1,-2,-3,4], columns: [2,-3,-4,5,-6,1]}
  saut_order: "8"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [-2,-1,3,4,5,6], [1,2,3,5,4,6]]
  cardinality: "5760"
- representative: [[-2,-3,-2,-2,-2,0], [-3,-2,2,2,2,0], [-2,2,-1,0,0,-4], [-2,2,0,2,-3,2], [-2,2,0,-3,2,2], [0,0,-4,2,2,1]]
  witness: {rows: [-5,-6,1,-2,-3,-4], columns: [3,-2,4,6,-5,1]}
  saut_order: "8"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [-2,-1,3,4,5,6], [1,2,3,5,4,6]]
  cardinality: "5760"
- representative: [[-1,-4,-2,-2,0,0], [-4,1,0,0,-2,-2], [-2,0,3,-2,2,2], [-2,0,-2,3,2,2], [0,-2,2,2,2,-3], [0,-2,2,2,-3,2]]
  witness: {rows: [1,-4,-5,6,2,3], columns: [4,1,2,3,-6,5]}
  saut_order: "8"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,2,4,3,5,6], [1,2,3,4,6,5]]
  cardinality: "5760"
antisymmetric_subclasses: []
