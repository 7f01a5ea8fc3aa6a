format: 1
label: "8.20.3.112"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-3,1,1,1,2,2,0,0], [-1,1,1,3,-2,-2,0,0], [-1,2,2,-3,-1,-1,0,0], [0,-2,2,0,-1,1,-3,-1], [0,-2,2,0,1,-1,1,3], [0,-1,1,0,-2,2,3,-1], [0,-1,1,0,2,-2,1,-3]]
primitive: true
components: ["8.20.3.112"]
transpose: "8.20.3.72"
cardinality: "1664719257600"
automorphism_group:
  order: "64"
  id: "64.138"
  structure: "((C2 x C2 x C2 x C2) : C2) : C2"
  generators: [{rows: [5,-7,-8,-6,-1,4,2,3], columns: [7,-3,2,8,-6,5,-1,-4]}, {rows: [3,-4,-1,2,7,-8,5,-6], columns: [-4,5,6,1,-3,-2,-7,8]}, {rows: [2,1,4,3,7,-8,5,-6], columns: [1,-6,-5,-4,-3,-2,-7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
