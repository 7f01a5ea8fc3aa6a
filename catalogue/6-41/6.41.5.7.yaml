format: 1
label: "6.41.5.7"
order: 6
weight: 41
max_entry: 5
representative: [[-5,-3,-2,-1,-1,-1], [-3,5,1,-2,-1,1], [-2,1,-1,3,5,1], [-1,-2,3,1,-1,5], [-1,-1,5,-1,2,-3], [-1,1,1,5,-3,-2]]
primitive: true
components: ["6.41.5.7"]
transpose: "6.41.5.7"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,-6,5,-2,-1,-4], columns: [-5,-4,1,-6,3,-2]}, {rows: [2,-1,-4,3,6,-5], columns: [-2,1,4,-3,-6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-2,-1,-1,-1], [-3,5,1,-2,-1,1], [-2,1,-1,3,5,1], [-1,-2,3,1,-1,5], [-1,-1,5,-1,2,-3], [-1,1,1,5,-3,-2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-3,-5,-2,-1,-1,-1], [-5,3,-1,-1,1,2], [-2,-1,3,5,-1,1], [-1,-1,5,-3,2,-1], [-1,1,-1,2,3,-5], [-1,2,1,-1,-5,-3]]
  witness: {rows: [1,-2,4,5,-6,-3], columns: [2,1,3,6,5,4]}
  saut_order: "6"
  saut_generators: [[4,-3,-5,6,2,1], [-1,-2,-3,-4,-5,-6]]
  cardinality: "7680"
antisymmetric_subclasses: []
