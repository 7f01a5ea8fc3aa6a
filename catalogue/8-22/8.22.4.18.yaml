format: 1
label: "8.22.4.18"
order: 8
weight: 22
max_entry: 4
representative: [[-4,-2,-1,-1,0,0,0,0], [-2,2,2,2,-2,-1,-1,0], [-1,2,-2,2,2,0,2,-1], [-1,2,2,-2,2,2,0,1], [0,-2,2,2,2,-1,1,2], [0,-1,0,2,-1,4,0,0], [0,-1,2,0,1,0,0,-4], [0,0,-1,1,2,0,-4,0]]
primitive: true
components: ["8.22.4.18"]
transpose: "8.22.4.18"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [7,-5,-4,3,2,-8,-1,6], columns: [8,-3,2,-5,4,7,-6,-1]}, {rows: [6,4,-5,-2,3,-1,8,-7], columns: [-6,-4,5,2,-3,1,-8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-4,-2,-1,-1,0,0,0,0], [-2,2,2,2,-2,-1,-1,0], [-1,2,-2,2,2,0,2,-1], [-1,2,2,-2,2,2,0,1], [0,-2,2,2,2,-1,1,2], [0,-1,0,2,-1,4,0,0], [0,-1,2,0,1,0,0,-4], [0,0,-1,1,2,0,-4,0]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
