format: 1
label: "6.32.3.1"
order: 6
weight: 32
max_entry: 3
representative: [[-3,-3,-3,-2,-1,0], [-3,-1,2,3,0,-3], [-3,3,0,1,-2,3], [-2,0,3,-3,3,1], [-1,3,-3,0,3,-2], [0,-2,-1,3,3,3]]
primitive: true
components: ["6.32.3.1"]
transpose: "6.32.3.1"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,5,-1,-6,-2,4], columns: [-2,1,-6,5,-4,3]}, {rows: [2,-4,6,-1,3,5], columns: [-4,6,1,-3,2,5]}]
transpose_witness: {rows: [1,-4,6,-3,2,5], columns: [2,3,1,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-3,-3,-3,-2,-1,0], [-3,0,3,-1,2,-3], [-3,3,1,0,-3,2], [-2,-1,0,3,3,3], [-1,2,-3,3,0,-3], [0,-3,2,3,-3,-1]]
  witness: {rows: [1,-3,-5,6,2,-4], columns: [2,3,1,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-2,-3,-3,-3,-1,0], [-3,-2,0,3,3,-1], [-3,0,2,1,-3,3], [-3,3,1,-2,0,-3], [-1,3,-3,0,2,3], [0,-1,3,-3,3,2]]
  witness: {rows: [1,4,-6,-2,-3,5], columns: [4,1,2,3,5,-6]}
  saut_order: "6"
  saut_generators: [[2,-4,-5,1,6,3]]
  cardinality: "7680"
antisymmetric_subclasses: []
