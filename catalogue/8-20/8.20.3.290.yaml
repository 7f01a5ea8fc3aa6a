format: 1
label: "8.20.3.290"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,2,1,1,2,-2,-1], [-2,2,1,-1,2,-1,2,-1], [-1,1,-2,2,1,2,1,2], [-1,1,1,3,-2,-2,0,0], [-1,2,1,-2,-2,1,-1,2], [0,-2,2,0,1,-1,1,3], [0,-1,1,0,-2,2,3,-1]]
primitive: true
components: ["8.20.3.290"]
transpose: "8.20.3.287"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [7,6,4,-3,-8,-2,-1,5], columns: [-8,-3,2,-7,6,-5,4,1]}, {rows: [5,-6,4,-3,-1,2,-8,7], columns: [-4,6,5,1,-3,-2,8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
