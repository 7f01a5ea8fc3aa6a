format: 1
label: "8.20.4.140"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-1,-1,-1,-1,0,0,0], [-1,-1,0,1,4,-1,0,0], [-1,1,2,2,-1,-2,-2,-1], [-1,2,0,2,0,1,1,3], [-1,2,2,-1,1,2,1,-2], [0,-2,1,2,-1,0,3,-1], [0,-2,3,-1,0,1,-1,2], [0,-1,-1,2,0,3,-2,-1]]
primitive: true
components: ["8.20.4.140"]
transpose: "8.20.4.141"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [2,-1,5,-6,-3,4,8,-7], columns: [-5,-4,6,2,1,-3,8,-7]}]
transpose_witness: {rows: [1,5,2,3,4,7,6,8], columns: [1,3,4,5,2,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
