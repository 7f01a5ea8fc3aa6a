format: 1
label: "8.24.3.728"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-3,1,-1,1,1,1,1,3], [-1,-1,3,-1,1,1,3,-1], [-1,0,1,3,1,2,-2,-2], [-1,1,3,1,-1,-3,-1,1], [-1,2,-1,-1,3,-2,0,-2], [-1,2,-1,1,-3,0,2,-2], [-1,2,1,-3,-1,2,-2,0]]
primitive: true
components: ["8.24.3.728"]
transpose: "8.24.3.719"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [3,5,-1,-6,-2,4,8,-7], columns: [-3,-7,1,-5,4,8,2,-6]}, {rows: [2,1,5,8,3,7,6,4], columns: [1,-8,3,-4,-5,-7,-6,-2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
