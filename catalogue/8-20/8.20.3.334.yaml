format: 1
label: "8.20.3.334"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,3,0,0,2,-1,-1], [-2,2,1,0,1,-1,0,3], [-1,0,0,1,3,-1,2,-2], [-1,1,-2,3,0,2,-1,0], [-1,3,0,-1,-2,0,1,-2], [0,-1,1,2,-2,0,3,1], [0,0,-1,-2,1,3,2,1]]
primitive: true
components: ["8.20.3.334"]
transpose: "8.20.3.261"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,-7,-6,-1,8,3,2,-5], columns: [-5,8,-7,6,1,-4,3,-2]}, {rows: [2,-1,-5,7,3,-8,-4,6], columns: [-3,-6,1,8,7,2,-5,-4]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
