format: 1
label: "8.20.3.401"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,1,0,1,3,-2,-1], [-2,1,3,-1,0,-1,2,0], [-1,1,0,2,-2,1,0,3], [-1,1,0,3,0,-2,-1,-2], [-1,2,-2,0,3,0,1,1], [0,-3,1,2,2,0,1,1], [0,0,-1,1,-1,2,3,-2]]
primitive: true
components: ["8.20.3.401"]
transpose: "8.20.3.389"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,-4,7,2,-8,-1,-3,5], columns: [-5,3,-2,-7,1,-8,4,6]}, {rows: [5,7,4,-3,-1,8,-2,-6], columns: [-4,6,8,1,7,-2,-5,-3]}]
transpose_witness: {rows: [2,-4,-5,-3,-8,-7,-1,6], columns: [7,-6,1,-3,-4,-5,8,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
