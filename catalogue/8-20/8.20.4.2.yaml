format: 1
label: "8.20.4.2"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-2,0,0,0,0,0,0], [-1,2,-3,-2,-1,-1,0,0], [-1,2,-1,2,1,3,0,0], [-1,2,2,0,0,-1,-3,-1], [-1,2,2,0,0,-1,3,1], [0,0,-1,2,1,-2,-1,3], [0,0,-1,2,1,-2,1,-3], [0,0,0,-2,4,0,0,0]]
primitive: true
components: ["8.20.4.2"]
transpose: "8.20.4.38"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [8,3,-2,6,7,-4,-5,-1], columns: [-5,4,-6,-2,1,3,-8,7]}, {rows: [1,2,3,5,4,7,6,8], columns: [1,2,3,4,5,6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
