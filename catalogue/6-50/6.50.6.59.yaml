format: 1
label: "6.50.6.59"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-2,-2,-2,-1,-1], [-2,-2,2,6,-1,1], [-2,2,-1,1,6,2], [-2,6,1,1,-2,-2], [-1,-1,6,-2,2,-2], [-1,1,2,-2,-2,6]]
primitive: true
components: ["6.50.6.59"]
transpose: "6.50.6.59"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,-4,5,-6,-1,-2], columns: [-5,-6,1,-2,3,-4]}, {rows: [2,-1,-6,-5,4,3], columns: [-4,-3,2,1,-6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-2,-2,-1,-1], [-2,-2,2,6,-1,1], [-2,2,-1,1,6,2], [-2,6,1,1,-2,-2], [-1,-1,6,-2,2,-2], [-1,1,2,-2,-2,6]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-1,-6,-2,-2,-2,-1], [-6,1,-2,-1,2,2], [-2,-2,1,6,1,-2], [-2,-1,6,-1,-2,2], [-2,2,1,-2,-1,-6], [-1,2,-2,2,-6,1]]
  witness: {rows: [1,-6,4,5,-3,-2], columns: [6,1,3,2,4,5]}
  saut_order: "6"
  saut_generators: [[4,-3,-6,5,1,2], [-1,-2,-3,-4,-5,-6]]
  cardinality: "7680"
antisymmetric_subclasses: []
