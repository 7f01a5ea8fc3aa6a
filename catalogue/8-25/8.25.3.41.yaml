format: 1
label: "8.25.3.41"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,1,2,-1,1,2,-2,-1], [-2,2,-1,2,-1,1,3,-1], [-1,-1,1,3,3,-2,0,0], [-1,1,2,1,-3,-2,-1,2], [-1,2,-1,-2,2,-1,1,3], [0,-2,3,-1,0,1,3,1], [0,-1,-1,2,0,3,-1,3]]
primitive: true
components: ["8.25.3.41"]
transpose: "8.25.3.38"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [7,3,-2,-8,6,-5,-1,4], columns: [-7,-3,2,-6,-8,4,1,5]}, {rows: [4,-5,6,-1,2,-3,8,-7], columns: [-5,-4,6,2,1,-3,8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
