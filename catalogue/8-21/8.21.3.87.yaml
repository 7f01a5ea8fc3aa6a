format: 1
label: "8.21.3.87"
order: 8
weight: 21
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,-1,0], [-2,-1,1,0,1,2,3,-1], [-2,3,1,-1,1,-2,0,-1], [-1,-1,1,2,3,0,-2,1], [-1,0,3,-1,-2,1,-1,2], [-1,1,0,3,-2,1,-1,-2], [-1,2,-2,1,0,1,1,3], [0,-1,1,2,-1,-3,2,1]]
primitive: true
components: ["8.21.3.87"]
transpose: "8.21.3.95"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,-5,-6,-1,2,3,-8,7], columns: [-5,-4,7,2,1,-8,-3,6]}, {rows: [3,7,-1,6,-8,-4,-2,5], columns: [-2,1,6,-5,4,-3,8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
