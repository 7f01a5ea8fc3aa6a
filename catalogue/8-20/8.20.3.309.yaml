format: 1
label: "8.20.3.309"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,2,1,1,2,-2,-1], [-2,3,1,-2,0,0,1,-1], [-1,0,-1,2,2,1,3,0], [-1,0,2,1,1,-3,0,2], [-1,2,-1,2,-2,1,-1,2], [0,-1,1,-2,0,2,1,3], [0,-1,2,1,-3,0,2,-1]]
primitive: true
components: ["8.20.3.309"]
transpose: "8.20.3.216"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [5,-2,-7,-4,1,-6,-3,-8], columns: [6,-8,-3,-4,-5,1,-7,-2]}, {rows: [3,6,-1,-8,-7,-2,5,4], columns: [-2,1,4,-3,-7,8,5,-6]}]
transpose_witness: {rows: [5,-3,-7,2,8,-4,6,-1], columns: [8,-4,6,-2,1,-5,7,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
