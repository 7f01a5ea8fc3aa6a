format: 1
label: "8.20.3.21"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-3,-1,-1,0,0,0,0], [-3,3,0,0,-1,-1,0,0], [-1,0,0,3,1,2,-2,-1], [-1,0,3,0,2,1,2,1], [0,-1,1,2,0,-3,-1,2], [0,-1,2,1,-3,0,1,-2], [0,0,-2,2,1,-1,3,-1], [0,0,-1,1,-2,2,1,3]]
primitive: true
components: ["8.20.3.21"]
transpose: "8.20.3.22"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-2,1,5,6,-3,-4,-8,7], columns: [2,-1,-5,-6,3,4,-8,7]}, {rows: [1,2,4,3,6,5,-7,-8], columns: [1,2,4,3,6,5,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
