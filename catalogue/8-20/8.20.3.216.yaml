format: 1
label: "8.20.3.216"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,1,2,2,2,-1,-1], [-2,3,1,-2,0,0,-1,-1], [-1,0,2,1,-2,0,-1,3], [-1,0,2,1,0,-2,3,-1], [-1,2,-2,1,1,1,2,2], [0,-1,1,-2,-1,3,2,0], [0,-1,1,-2,3,-1,0,2]]
primitive: true
components: ["8.20.3.216"]
transpose: "8.20.3.309"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [3,6,-1,-7,-8,-2,4,5], columns: [-2,1,4,-3,7,8,-5,-6]}, {rows: [1,2,3,5,4,6,8,7], columns: [1,2,3,4,6,5,8,7]}]
transpose_witness: {rows: [5,-4,8,-2,-6,3,7,1], columns: [-8,4,-2,-6,1,7,-3,5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
