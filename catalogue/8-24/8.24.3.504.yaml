format: 1
label: "8.24.3.504"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,2,2,-1,0,-2,-1,-1], [-2,1,1,2,-1,3,0,2], [-1,-1,1,2,2,0,3,-2], [-1,2,-3,0,3,0,0,1], [0,-2,2,-1,3,1,-2,1], [0,-1,0,3,0,-3,-1,2], [0,0,-1,2,0,1,-3,-3]]
primitive: true
components: ["8.24.3.504"]
transpose: "8.24.3.405"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [7,-3,2,-6,-8,4,-1,5], columns: [6,-4,-8,2,7,-1,-5,3]}, {rows: [5,6,4,-3,-1,-2,8,-7], columns: [-5,3,-2,-8,1,7,-6,4]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
