format: 1
label: "8.15.3.14"
order: 8
weight: 15
max_entry: 3
representative: [[-3,-2,-1,-1,0,0,0,0], [-2,2,1,1,-2,-1,0,0], [-1,0,0,3,2,1,0,0], [-1,2,1,-2,2,1,0,0], [0,-1,2,0,-1,2,-2,-1], [0,-1,2,0,0,0,1,3], [0,-1,2,0,1,-2,1,-2], [0,0,0,0,-1,2,3,-1]]
primitive: true
components: ["8.15.3.14"]
transpose: "8.15.3.10"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-8,5,-6,-7,2,-3,-4,-1], columns: [7,6,-5,-8,-3,2,1,-4]}, {rows: [-3,4,1,-2,-7,8,5,-6], columns: [4,5,6,-1,-2,-3,-8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
