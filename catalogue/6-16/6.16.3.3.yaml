format: 1
label: "6.16.3.3"
order: 6
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0], [-2,3,-1,0,1,-1], [-1,-1,0,3,2,1], [-1,0,3,1,-1,-2], [-1,1,2,-1,0,3], [0,-1,1,-2,3,-1]]
primitive: true
components: ["6.16.3.3"]
transpose: "6.16.3.3"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,-6,-1,-5,4,2], columns: [-4,-5,-6,1,2,3]}, {rows: [2,-1,5,-6,-3,4], columns: [-2,1,-5,6,3,-4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-1,-1,-1,0], [-2,3,-1,0,1,-1], [-1,-1,0,3,2,1], [-1,0,3,1,-1,-2], [-1,1,2,-1,0,3], [0,-1,1,-2,3,-1]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-2,-3,-1,-1,-1,0], [-3,2,-1,0,1,-1], [-1,-1,2,3,0,-1], [-1,0,3,-2,1,1], [-1,1,0,1,-2,3], [0,-1,-1,1,3,2]]
  witness: {rows: [1,-2,3,6,-5,4], columns: [2,1,5,4,3,-6]}
  saut_order: "6"
  saut_generators: [[4,-3,-6,-5,1,-2]]
  cardinality: "7680"
antisymmetric_subclasses: []
