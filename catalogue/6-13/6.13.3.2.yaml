format: 1
label: "6.13.3.2"
order: 6
weight: 13
max_entry: 3
representative: [[-3,-1,-1,-1,-1,0], [-1,-1,0,1,3,-1], [-1,0,3,1,-1,-1], [-1,1,1,0,1,3], [-1,3,-1,1,0,-1], [0,-1,-1,3,-1,1]]
primitive: true
components: ["6.13.3.2"]
transpose: "6.13.3.2"
cardinality: "58982400"
automorphism_group:
  order: "36"
  id: "36.6"
  structure: "C3 x (C3 : C4)"
  generators: [{rows: [2,-1,4,-3,-6,5], columns: [-5,-4,6,2,1,-3]}, {rows: [1,3,5,4,2,6], columns: [1,5,2,4,3,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-3,-1,-1,-1,-1,0], [-1,-1,0,1,3,-1], [-1,0,3,1,-1,-1], [-1,1,1,0,1,3], [-1,3,-1,1,0,-1], [0,-1,-1,3,-1,1]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-1,-3,-1,-1,-1,0], [-3,1,-1,0,1,-1], [-1,-1,1,3,0,1], [-1,0,3,-1,-1,-1], [-1,1,0,-1,-1,3], [0,-1,1,-1,3,1]]
  witness: {rows: [1,-2,3,6,-4,5], columns: [5,1,4,3,2,-6]}
  saut_order: "6"
  saut_generators: [[4,-3,6,5,1,-2], [-1,-2,-3,-4,-5,-6]]
  cardinality: "7680"
antisymmetric_subclasses: []
