format: 1
label: "6.50.5.44"
order: 6
weight: 50
max_entry: 5
representative: [[-5,-5,0,0,0,0], [-5,5,0,0,0,0], [0,0,-5,-4,-3,0], [0,0,-4,5,0,-3], [0,0,-3,0,5,4], [0,0,0,-3,4,-5]]
primitive: false
components: ["2.50.5.1", "4.50.5.3"]
transpose: "6.50.5.44"
cardinality: "33177600"
automorphism_group:
  order: "64"
  id: "64.230"
  structure: "Q8 x D8"
  generators: [{rows: [1,2,4,-3,-6,5], columns: [1,2,-4,3,6,-5]}, {rows: [1,2,-6,5,-4,3], columns: [1,2,-6,5,-4,3]}, {rows: [2,1,3,4,5,6], columns: [1,-2,3,4,5,6]}, {rows: [-1,2,3,4,5,6], columns: [-2,-1,3,4,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-5,0,0,0,0], [-5,5,0,0,0,0], [0,0,-5,-4,-3,0], [0,0,-4,5,0,-3], [0,0,-3,0,5,4], [0,0,0,-3,4,-5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "8"
  saut_generators: [[1,2,-6,5,-4,3], [-1,-2,3,4,5,6]]
  cardinality: "5760"
- representative: [[-5,-5,0,0,0,0], [-5,5,0,0,0,0], [0,0,-4,-5,-3,0], [0,0,-5,4,0,-3], [0,0,-3,0,4,5], [0,0,0,-3,5,-4]]
  witness: {rows: [1,2,3,-4,6,5], columns: [1,2,4,3,5,-6]}
  saut_order: "8"
  saut_generators: [[1,2,6,-5,4,-3], [-1,-2,3,4,5,6]]
  cardinality: "5760"
- representative: [[-5,-5,0,0,0,0], [-5,5,0,0,0,0], [0,0,-3,-5,-4,0], [0,0,-5,3,0,-4], [0,0,-4,0,3,5], [0,0,0,-4,5,-3]]
  witness: {rows: [1,2,3,-5,-6,4], columns: [1,2,5,3,4,6]}
  saut_order: "8"
  saut_generators: [[1,2,6,-5,4,-3], [-1,-2,3,4,5,6]]
  cardinality: "5760"
antisymmetric_subclasses: []
