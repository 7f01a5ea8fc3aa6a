format: 1
label: "8.24.3.861"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-1,0,2,-1,2,3,-1], [-2,0,2,1,2,-3,1,1], [-2,2,1,0,1,1,-2,-3], [-1,1,1,2,-3,0,-2,2], [-1,1,2,-3,0,2,1,2], [-1,2,-3,1,2,1,0,2], [0,-3,1,1,2,2,-2,1]]
primitive: true
components: ["8.24.3.861"]
transpose: "8.24.3.863"
cardinality: "17757005414400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [3,-2,-6,-8,-4,1,-7,-5], columns: [6,-5,-3,1,-8,-4,-7,-2]}]
transpose_witness: {rows: [2,7,-6,-5,-8,-3,-4,1], columns: [8,1,-7,-4,-6,-5,2,-3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
