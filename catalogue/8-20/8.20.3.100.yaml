format: 1
label: "8.20.3.100"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-3,-1,-1,0,0,0,0], [-2,2,-1,1,-2,-2,-1,-1], [-2,2,0,0,1,3,-1,1], [-1,-1,3,3,0,0,0,0], [-1,1,0,0,3,-1,2,-2], [-1,1,2,-2,-1,-1,2,2], [0,0,-2,2,-1,1,3,1], [0,0,-1,1,2,-2,-1,3]]
primitive: true
components: ["8.20.3.100"]
transpose: "8.20.3.165"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-4,6,-7,1,-8,-2,3,5], columns: [4,3,-2,-1,-8,-7,6,5]}, {rows: [1,-2,-3,4,-5,-6,-7,-8], columns: [2,1,4,3,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
