format: 1
label: "8.18.3.24"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-3,0,0,0,0,0,0], [-2,2,-2,-2,-1,-1,0,0], [-1,1,-1,2,1,1,-3,0], [-1,1,0,1,-1,3,2,-1], [-1,1,1,0,3,-1,1,-2], [-1,1,2,-1,1,1,0,3], [-1,1,2,2,-2,-2,0,0], [0,0,-2,2,1,-1,2,2]]
primitive: true
components: ["8.18.3.24"]
transpose: "8.18.3.74"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [1,2,6,5,4,3,7,-8], columns: [1,2,4,3,6,5,-8,-7]}, {rows: [1,-2,-3,-4,-5,-6,-7,-8], columns: [2,1,-3,-4,-5,-6,-7,-8]}, {rows: [-1,2,3,4,5,6,7,8], columns: [-2,-1,3,4,5,6,7,8]}]
transpose_witness: {rows: [7,-4,-5,3,1,-2,-6,-8], columns: [3,-4,-8,-5,-2,7,-6,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
