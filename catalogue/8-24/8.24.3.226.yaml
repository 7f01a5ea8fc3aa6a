format: 1
label: "8.24.3.226"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,1,2,1,1,-2,-2,0], [-2,2,-1,0,2,1,3,-1], [-1,1,0,3,-3,2,0,0], [-1,1,2,-3,-1,2,0,2], [0,-2,1,2,2,1,1,3], [0,-2,3,0,0,1,1,-3], [0,0,-1,0,2,3,-3,-1]]
primitive: true
components: ["8.24.3.226"]
transpose: "8.24.3.226"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [7,-6,-5,8,3,2,-1,-4], columns: [8,-3,2,-7,-6,5,4,-1]}, {rows: [4,-5,6,-1,2,-3,-8,7], columns: [-4,5,-6,1,-2,3,8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,1,2,1,1,-2,-2,0], [-2,2,-1,0,2,1,3,-1], [-1,1,0,3,-3,2,0,0], [-1,1,2,-3,-1,2,0,2], [0,-2,1,2,2,1,1,3], [0,-2,3,0,0,1,1,-3], [0,0,-1,0,2,3,-3,-1]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
