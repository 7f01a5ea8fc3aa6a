format: 1
label: "6.50.6.7"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1,0,0], [-3,2,6,0,-1,0], [-2,6,-3,0,0,-1], [-1,0,0,6,3,2], [0,-1,0,3,-2,-6], [0,0,-1,2,-6,3]]
primitive: true
components: ["6.50.6.7"]
transpose: "6.50.6.7"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [4,5,6,-1,-2,-3], columns: [-4,-5,-6,1,2,3]}, {rows: [2,-3,-1,-6,4,-5], columns: [-3,1,-2,5,-6,-4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-3,-2,-1,0,0], [-3,2,6,0,-1,0], [-2,6,-3,0,0,-1], [-1,0,0,6,3,2], [0,-1,0,3,-2,-6], [0,0,-1,2,-6,3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-1,-6,-3,-2,0,0], [-6,1,0,0,-3,-2], [-3,0,1,0,2,6], [-2,0,0,1,6,-3], [0,-3,2,6,-1,0], [0,-2,6,-3,0,-1]]
  witness: {rows: [1,-4,-5,-6,2,3], columns: [4,1,2,3,5,6]}
  saut_order: "6"
  saut_generators: [[5,-4,2,-3,-6,-1], [-1,-2,-3,-4,-5,-6]]
  cardinality: "7680"
antisymmetric_subclasses: []
