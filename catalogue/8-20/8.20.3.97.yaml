format: 1
label: "8.20.3.97"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-3,-1,-1,0,0,0,0], [-2,2,-1,1,-2,-2,-1,-1], [-2,2,0,0,0,2,2,2], [-1,-1,3,3,0,0,0,0], [-1,1,0,0,2,2,-3,-1], [-1,1,2,-2,2,-2,1,-1], [0,0,-2,2,2,0,2,-2], [0,0,-1,1,2,-2,-1,3]]
primitive: true
components: ["8.20.3.97"]
transpose: "8.20.3.163"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-4,-6,7,1,8,2,-3,-5], columns: [3,4,-1,-2,-6,5,-8,7]}, {rows: [1,-2,-3,4,-5,-6,-7,-8], columns: [2,1,4,3,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
