format: 1
label: "8.20.3.265"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,2,1,1,2,-2,-1], [-2,1,1,1,2,-1,2,2], [-1,2,-2,2,-1,2,1,-1], [-1,2,1,-2,-2,1,-1,2], [-1,2,1,-1,0,-2,0,-3], [0,-1,1,-2,0,2,3,-1], [0,-1,2,2,-3,-1,1,0]]
primitive: true
components: ["8.20.3.265"]
transpose: "8.20.3.199"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [6,-5,-3,4,2,7,8,1], columns: [8,6,-2,-3,1,4,-5,-7]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
