format: 1
label: "8.23.3.12"
order: 8
weight: 23
max_entry: 3
representative: [[-3,-3,-2,-1,0,0,0,0], [-2,0,3,0,-3,-1,0,0], [-2,2,-1,2,1,-2,-2,-1], [-2,2,1,-2,2,1,2,-1], [-1,-1,2,2,2,2,-1,2], [-1,2,-2,1,-2,2,1,2], [0,-1,0,3,0,0,3,-2], [0,0,0,0,-1,3,-2,-3]]
primitive: true
components: ["8.23.3.12"]
transpose: "8.23.3.29"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [7,-8,4,-3,6,-5,-1,2], columns: [-7,-4,8,2,6,-5,1,-3]}, {rows: [2,-1,5,-6,-3,4,8,-7], columns: [-3,5,1,6,-2,-4,-8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
