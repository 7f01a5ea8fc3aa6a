format: 1
label: "8.14.3.14"
order: 8
weight: 14
max_entry: 3
representative: [[-3,-1,-1,-1,-1,-1,0,0], [-1,-1,-1,1,1,3,0,0], [-1,0,1,0,3,-1,-1,-1], [-1,0,3,0,-1,1,-1,1], [-1,2,0,0,1,0,2,2], [-1,2,0,2,-1,0,0,-2], [0,-2,1,2,0,-1,2,0], [0,0,-1,2,0,-1,-2,2]]
primitive: true
components: ["8.14.3.14"]
transpose: "8.14.3.14"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [3,-4,-1,2,-6,5,-8,7], columns: [-5,8,6,7,1,-3,-4,-2]}, {rows: [2,-1,4,-3,-8,-7,6,5], columns: [-6,-4,-5,2,3,1,-8,7]}]
transpose_witness: {rows: [1,5,6,3,4,2,8,7], columns: [1,6,4,5,2,3,8,7], transpose: true}
symmetric_subclasses:
- representative: [[-3,-1,-1,-1,-1,-1,0,0], [-1,-1,0,0,1,3,-1,-1], [-1,0,0,2,0,1,2,2], [-1,0,2,2,0,-1,-2,0], [-1,1,0,0,3,-1,1,-1], [-1,3,1,-1,-1,1,0,0], [0,-1,2,-2,1,0,0,2], [0,-1,2,0,-1,0,2,-2]]
  witness: {rows: [1,3,5,6,4,2,7,8], columns: [1,6,4,2,3,5,8,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
