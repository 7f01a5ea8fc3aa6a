format: 1
label: "6.17.3.2"
order: 6
weight: 17
max_entry: 3
representative: [[-3,-2,-1,-1,-1,-1], [-2,1,-1,1,1,3], [-1,-1,2,1,3,-1], [-1,1,1,3,-2,-1], [-1,1,3,-2,-1,1], [-1,3,-1,-1,1,-2]]
primitive: true
components: ["6.17.3.2"]
transpose: "6.17.3.2"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,-4,-1,2,6,-5], columns: [-5,-3,2,6,1,-4]}, {rows: [2,-6,5,-3,-4,-1], columns: [-6,1,-4,-5,3,-2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-1,-1,-1,-1], [-2,1,-1,1,1,3], [-1,-1,2,1,3,-1], [-1,1,1,3,-2,-1], [-1,1,3,-2,-1,1], [-1,3,-1,-1,1,-2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-1,-3,-2,-1,-1,-1], [-3,1,-1,-1,1,2], [-2,-1,1,3,1,-1], [-1,-1,3,-1,-2,1], [-1,1,1,-2,1,-3], [-1,2,-1,1,-3,-1]]
  witness: {rows: [1,-4,5,6,-3,-2], columns: [4,1,2,3,6,5]}
  saut_order: "6"
  saut_generators: [[4,-3,5,-6,2,1]]
  cardinality: "7680"
antisymmetric_subclasses: []
