format: 1
label: "8.16.3.181"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,2,0,1,1,-2,-1,-1], [-1,-1,1,2,2,1,0,2], [-1,1,3,-2,0,1,0,0], [-1,2,-1,1,-1,2,2,0], [0,-1,0,0,2,1,1,-3], [0,-1,2,2,-2,-1,1,-1], [0,0,0,-1,1,-2,3,1]]
primitive: true
components: ["8.16.3.181"]
transpose: "8.16.3.154"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,-3,2,-8,7,-1,-5,4], columns: [8,-5,-7,-6,2,4,3,-1]}, {rows: [4,7,-5,-1,3,8,-2,-6], columns: [-3,4,1,-2,-6,5,8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
