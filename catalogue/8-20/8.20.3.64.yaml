format: 1
label: "8.20.3.64"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-3,-1,-1,0,0,0,0], [-2,1,1,2,-3,-1,0,0], [-2,2,-1,1,2,1,-2,-1], [-1,0,3,0,1,2,2,-1], [-1,1,2,-2,1,-2,-1,2], [-1,2,-2,-1,0,0,3,1], [0,-1,0,3,2,-1,1,2], [0,0,0,0,-1,3,-1,3]]
primitive: true
components: ["8.20.3.64"]
transpose: "8.20.3.147"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-1,6,3,-7,5,2,-4,-8], columns: [-2,-1,-4,-3,-7,-8,-5,-6]}, {rows: [8,4,-5,-2,3,-7,6,-1], columns: [-6,-8,5,7,-3,1,-4,2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
