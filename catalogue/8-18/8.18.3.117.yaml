format: 1
label: "8.18.3.117"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-1,-1,-1,-1,-1,0], [-2,2,-1,0,0,1,2,-2], [-1,-1,3,-1,2,1,0,-1], [-1,0,-1,1,1,3,-1,2], [-1,0,2,1,-2,0,2,2], [-1,1,1,3,0,-1,-2,-1], [-1,2,0,-1,2,-2,0,2], [0,-2,-1,2,2,-1,2,0]]
primitive: true
components: ["8.18.3.117"]
transpose: "8.18.3.117"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,-7,-6,-1,-8,3,2,5], columns: [-6,-8,-4,3,7,1,-5,2]}, {rows: [3,5,-1,6,-2,-4,-8,7], columns: [-3,-5,1,-6,2,4,8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-1,-1,-1,-1,-1,0], [-2,2,-1,0,0,1,2,-2], [-1,-1,3,-1,2,1,0,-1], [-1,0,-1,1,1,3,-1,2], [-1,0,2,1,-2,0,2,2], [-1,1,1,3,0,-1,-2,-1], [-1,2,0,-1,2,-2,0,2], [0,-2,-1,2,2,-1,2,0]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
