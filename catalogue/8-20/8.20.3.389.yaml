format: 1
label: "8.20.3.389"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,1,-1,2,3,-1,0], [-2,3,1,0,-2,0,1,-1], [-1,-2,2,3,0,0,1,-1], [-1,1,0,0,3,-2,2,1], [-1,1,0,2,0,-1,-3,2], [0,-1,3,-2,-1,-1,0,2], [0,0,-1,1,-1,2,2,3]]
primitive: true
components: ["8.20.3.389"]
transpose: "8.20.3.401"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [5,-3,2,-8,-1,-7,6,4], columns: [-5,6,-7,-8,1,-2,3,4]}, {rows: [4,6,-7,-1,8,-2,3,-5], columns: [-4,-3,2,1,8,-7,6,-5]}]
transpose_witness: {rows: [2,-5,-1,-8,7,3,-4,6], columns: [-3,4,1,-6,7,-5,2,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
