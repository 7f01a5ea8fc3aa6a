format: 1
label: "8.16.3.93"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,1,1,1,2,-2,-1,0], [-1,0,1,1,1,2,2,-2], [-1,2,-1,-1,1,2,0,2], [-1,2,1,1,-3,0,0,0], [0,-1,-1,3,0,0,1,2], [0,-1,1,1,0,2,-3,0], [0,-1,3,-1,0,0,1,2]]
primitive: true
components: ["8.16.3.93"]
transpose: "8.16.3.75"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [1,2,3,4,5,8,7,6], columns: [1,2,4,3,5,6,7,8]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}, {rows: [-5,2,3,4,-1,6,7,8], columns: [-5,2,3,4,-1,6,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
