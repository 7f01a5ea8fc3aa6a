format: 1
label: "6.20.3.6"
order: 6
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1], [-2,-1,1,1,2,3], [-2,1,3,1,-2,-1], [-1,1,1,-2,3,-2], [-1,2,-2,3,1,-1], [-1,3,-1,-2,-1,2]]
primitive: true
components: ["6.20.3.6"]
transpose: "6.20.3.6"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,-5,-1,-6,2,4], columns: [-3,5,1,6,-2,-4]}, {rows: [2,6,-4,-5,-3,-1], columns: [-6,1,-5,-3,-4,2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,-1,-1,-1], [-2,-1,1,1,2,3], [-2,1,3,1,-2,-1], [-1,1,1,-2,3,-2], [-1,2,-2,3,1,-1], [-1,3,-1,-2,-1,2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-2,-3,-2,-1,-1,-1], [-3,2,-1,-1,1,2], [-2,-1,2,3,-1,1], [-1,-1,3,-2,2,-1], [-1,1,-1,2,2,-3], [-1,2,1,-1,-3,-2]]
  witness: {rows: [1,-3,5,6,-4,-2], columns: [3,1,2,4,6,5]}
  saut_order: "6"
  saut_generators: [[4,-3,-5,6,2,1], [-1,-2,-3,-4,-5,-6]]
  cardinality: "7680"
antisymmetric_subclasses: []
