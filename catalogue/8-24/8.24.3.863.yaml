format: 1
label: "8.24.3.863"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-1,0,2,-1,2,3,-1], [-2,1,1,1,2,0,-2,-3], [-2,1,2,1,0,-3,1,2], [-1,0,2,-3,2,2,1,1], [-1,2,-3,1,2,1,0,2], [-1,2,1,0,-3,2,-2,1], [0,-3,1,2,1,1,-2,2]]
primitive: true
components: ["8.24.3.863"]
transpose: "8.24.3.861"
cardinality: "17757005414400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [4,-2,-7,-5,1,-6,-8,-3], columns: [6,-8,-3,1,-2,-4,-7,-5]}]
transpose_witness: {rows: [2,7,-8,-4,-6,-5,-3,1], columns: [8,1,-6,-7,-4,-3,2,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
