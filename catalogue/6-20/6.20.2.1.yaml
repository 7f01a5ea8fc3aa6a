format: 1
label: "6.20.2.1"
order: 6
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0], [-2,-2,0,2,2,-2], [-2,0,2,-2,2,2], [-2,2,-2,2,0,2], [-2,2,2,0,-2,-2], [0,-2,2,2,-2,2]]
primitive: true
components: ["6.20.2.1"]
transpose: "6.20.2.1"
cardinality: "8847360"
automorphism_group:
  order: "240"
  id: "240.91"
  structure: "A5 : C4"
  generators: [{rows: [2,1,3,5,4,6], columns: [1,2,6,-5,-4,3]}, {rows: [-1,2,4,6,-3,-5], columns: [-4,-5,-3,-2,-1,6]}, {rows: [1,3,5,2,4,-6], columns: [1,4,2,5,3,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-2,-2,-2,-2,-2,0], [-2,-2,0,2,2,-2], [-2,0,2,-2,2,2], [-2,2,-2,2,0,2], [-2,2,2,0,-2,-2], [0,-2,2,2,-2,2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "12"
  saut_generators: [[2,1,6,-4,-5,3], [1,5,4,3,2,6]]
  cardinality: "3840"
- representative: [[-2,-2,-2,-2,-2,0], [-2,0,-2,2,2,-2], [-2,-2,2,0,2,2], [-2,2,0,2,-2,2], [-2,2,2,-2,0,-2], [0,-2,2,2,-2,-2]]
  witness: {rows: [1,2,4,3,5,-6], columns: [1,3,2,5,4,6]}
  saut_order: "8"
  saut_generators: [[6,2,-4,-3,5,1], [-1,-2,-3,-4,-5,-6], [1,5,4,3,2,6]]
  cardinality: "5760"
- representative: [[0,-2,-2,-2,-2,-2], [-2,0,-2,-2,2,2], [-2,-2,0,2,-2,2], [-2,-2,2,0,2,-2], [-2,2,-2,2,0,-2], [-2,2,2,-2,-2,0]]
  witness: {rows: [1,2,-3,-6,-4,5], columns: [6,3,2,1,5,4]}
  saut_order: "120"
  saut_generators: [[2,1,4,3,-5,-6], [1,3,2,5,4,6], [1,2,4,3,6,5]]
  cardinality: "384"
antisymmetric_subclasses: []
