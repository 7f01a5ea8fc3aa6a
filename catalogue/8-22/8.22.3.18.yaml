format: 1
label: "8.22.3.18"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,0,0], [-3,2,0,0,1,2,-2,0], [-1,0,-1,1,3,0,3,-1], [-1,0,1,3,-1,0,1,3], [-1,1,3,-1,1,-3,0,0], [-1,2,0,0,-3,0,2,-2], [0,-2,3,1,0,2,0,-2], [0,0,-1,3,0,-2,-2,-2]]
primitive: true
components: ["8.22.3.18"]
transpose: "8.22.3.18"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,8,-5,-1,3,7,-6,-2], columns: [-4,-8,5,1,-3,-7,6,2]}, {rows: [3,-6,-1,5,-4,2,-8,7], columns: [-5,-7,-4,3,1,8,2,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-3,-1,-1,-1,-1,0,0], [-3,2,0,0,1,2,-2,0], [-1,0,-1,1,3,0,3,-1], [-1,0,1,3,-1,0,1,3], [-1,1,3,-1,1,-3,0,0], [-1,2,0,0,-3,0,2,-2], [0,-2,3,1,0,2,0,-2], [0,0,-1,3,0,-2,-2,-2]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
