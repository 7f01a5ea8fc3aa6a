format: 1
label: "8.20.3.66"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-3,-1,-1,0,0,0,0], [-2,1,1,2,-3,-1,0,0], [-2,2,1,-1,1,2,-2,-1], [-1,0,3,0,2,-1,2,1], [-1,1,-2,2,2,-1,1,-2], [-1,2,-2,-1,0,0,1,3], [0,-1,0,3,1,2,-1,2], [0,0,0,0,-1,3,3,-1]]
primitive: true
components: ["8.20.3.66"]
transpose: "8.20.3.150"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [8,4,-3,6,5,-7,-2,-1], columns: [-7,-6,8,5,-3,1,2,-4]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
