format: 1
label: "8.20.3.90"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-3,-1,-1,0,0,0,0], [-2,2,-2,2,-1,-1,-1,-1], [-2,2,2,-2,-1,-1,1,1], [-1,-1,3,3,0,0,0,0], [-1,1,-1,1,2,2,2,2], [-1,1,1,-1,2,2,-2,-2], [0,0,0,0,-3,3,-1,1], [0,0,0,0,-1,1,3,-3]]
primitive: true
components: ["8.20.3.90"]
transpose: "8.20.3.160"
cardinality: "1664719257600"
automorphism_group:
  order: "64"
  id: "64.232"
  structure: "((C4 x C4) : C2) : C2"
  generators: [{rows: [7,-5,-6,8,2,3,1,4], columns: [5,-6,7,-8,2,-1,4,-3]}, {rows: [-4,2,-3,1,5,-6,8,-7], columns: [3,4,-2,-1,8,7,5,6]}, {rows: [-1,-2,-3,-4,-5,-6,7,8], columns: [-1,-2,-3,-4,-6,-5,-8,-7]}, {rows: [1,3,2,4,6,5,7,8], columns: [1,2,4,3,5,6,-8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
