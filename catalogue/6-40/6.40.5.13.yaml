format: 1
label: "6.40.5.13"
order: 6
weight: 40
max_entry: 5
representative: [[-5,-3,-2,-1,-1,0], [-3,2,5,-1,0,-1], [-2,5,-3,0,1,1], [-1,-1,0,3,5,-2], [-1,0,1,5,-2,3], [0,-1,1,-2,3,5]]
primitive: true
components: ["6.40.5.13"]
transpose: "6.40.5.13"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [4,6,-5,-1,3,-2], columns: [-5,-4,6,2,1,-3]}, {rows: [2,-3,-1,5,6,4], columns: [-3,1,-2,6,4,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-2,-1,-1,0], [-3,2,5,-1,0,-1], [-2,5,-3,0,1,1], [-1,-1,0,3,5,-2], [-1,0,1,5,-2,3], [0,-1,1,-2,3,5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[0,-5,-3,-2,-1,-1], [-5,0,-1,1,-2,3], [-3,-1,0,1,5,-2], [-2,1,1,0,-3,-5], [-1,-2,5,-3,0,1], [-1,3,-2,-5,1,0]]
  witness: {rows: [1,6,5,-4,3,-2], columns: [-6,1,2,3,4,5]}
  saut_order: "6"
  saut_generators: [[5,-3,4,2,-6,1]]
  cardinality: "7680"
antisymmetric_subclasses: []
