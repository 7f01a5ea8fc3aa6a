format: 1
label: "8.20.3.72"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-3,-1,-1,0,0,0,0], [-2,1,1,2,-2,-2,-1,-1], [-2,1,1,2,2,2,1,1], [-1,1,3,-3,0,0,0,0], [-1,2,-2,-1,-1,1,-2,2], [-1,2,-2,-1,1,-1,2,-2], [0,0,0,0,-3,1,3,1], [0,0,0,0,-1,3,-1,-3]]
primitive: true
components: ["8.20.3.72"]
transpose: "8.20.3.112"
cardinality: "1664719257600"
automorphism_group:
  order: "64"
  id: "64.138"
  structure: "((C2 x C2 x C2 x C2) : C2) : C2"
  generators: [{rows: [7,2,-3,8,5,-6,1,4], columns: [5,-7,-8,-6,1,-4,-2,-3]}, {rows: [-4,6,5,1,-2,-3,7,-8], columns: [3,-4,-1,2,-7,8,-5,6]}, {rows: [1,-5,-6,-4,-2,-3,7,-8], columns: [2,1,4,3,-7,8,-5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
