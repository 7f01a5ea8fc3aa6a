format: 1
label: "8.18.3.35"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-2,0,2,2,-2,-1,-1,0], [-2,2,1,0,2,0,2,-1], [-1,2,0,-1,0,2,-2,2], [0,-2,2,0,0,3,1,0], [0,-1,0,2,3,0,-2,0], [0,-1,2,-2,1,-2,0,2], [0,0,-1,2,0,0,2,3]]
primitive: true
components: ["8.18.3.35"]
transpose: "8.18.3.35"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,3,-2,7,8,-1,-4,-5], columns: [-5,-4,7,2,1,8,-3,-6]}, {rows: [5,4,-7,-2,-1,-8,3,6], columns: [-6,-3,2,-7,-8,1,4,5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,-1,0,0,0,0], [-2,0,2,2,-2,-1,-1,0], [-2,2,1,0,2,0,2,-1], [-1,2,0,-1,0,2,-2,2], [0,-2,2,0,0,3,1,0], [0,-1,0,2,3,0,-2,0], [0,-1,2,-2,1,-2,0,2], [0,0,-1,2,0,0,2,3]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
