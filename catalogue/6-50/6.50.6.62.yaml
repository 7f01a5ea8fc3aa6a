format: 1
label: "6.50.6.62"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1,0,0], [-3,6,-1,2,0,0], [-2,-1,6,3,0,0], [-1,2,3,-6,0,0], [0,0,0,0,-5,-5], [0,0,0,0,-5,5]]
primitive: false
components: ["2.50.5.1", "4.50.6.1"]
transpose: "6.50.6.62"
cardinality: "33177600"
automorphism_group:
  order: "64"
  id: "64.196"
  structure: "C2 x C4 x D8"
  generators: [{rows: [4,-3,-2,1,5,6], columns: [4,-3,-2,1,5,6]}, {rows: [2,-1,4,-3,5,6], columns: [-2,1,-4,3,5,6]}, {rows: [1,2,3,4,6,5], columns: [1,2,3,4,5,-6]}, {rows: [1,2,3,4,-5,6], columns: [1,2,3,4,-6,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-3,-2,-1,0,0], [-3,6,-1,2,0,0], [-2,-1,6,3,0,0], [-1,2,3,-6,0,0], [0,0,0,0,-5,-5], [0,0,0,0,-5,5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "8"
  saut_generators: [[1,2,3,4,-5,-6], [4,-3,-2,1,5,6], [-1,-2,-3,-4,5,6]]
  cardinality: "5760"
- representative: [[-5,-5,0,0,0,0], [-5,5,0,0,0,0], [0,0,-3,-6,-2,-1], [0,0,-6,3,1,-2], [0,0,-2,1,-3,6], [0,0,-1,-2,6,3]]
  witness: {rows: [5,6,1,-2,-4,3], columns: [5,6,2,1,3,4]}
  saut_order: "8"
  saut_generators: [[1,2,5,-6,3,-4], [1,2,-3,-4,-5,-6], [-1,-2,3,4,5,6]]
  cardinality: "5760"
- representative: [[-5,-5,0,0,0,0], [-5,5,0,0,0,0], [0,0,-2,-6,-3,-1], [0,0,-6,2,1,-3], [0,0,-3,1,-2,6], [0,0,-1,-3,6,2]]
  witness: {rows: [5,6,1,-3,-4,2], columns: [5,6,3,1,2,4]}
  saut_order: "8"
  saut_generators: [[1,2,-5,6,-3,4], [1,2,-3,-4,-5,-6], [-1,-2,3,4,5,6]]
  cardinality: "5760"
- representative: [[-5,-5,0,0,0,0], [-5,5,0,0,0,0], [0,0,-1,-6,-3,-2], [0,0,-6,-1,2,3], [0,0,-3,2,1,-6], [0,0,-2,3,-6,1]]
  witness: {rows: [5,6,1,4,-3,-2], columns: [5,6,4,1,2,3]}
  saut_order: "8"
  saut_generators: [[1,2,-4,-3,6,5], [1,2,-3,-4,-5,-6], [-1,-2,3,4,5,6]]
  cardinality: "5760"
antisymmetric_subclasses: []
