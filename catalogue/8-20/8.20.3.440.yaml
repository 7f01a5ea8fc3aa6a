format: 1
label: "8.20.3.440"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,1,1,-1,1,2,-2,-2], [-2,1,2,1,-2,1,1,2], [-1,-2,2,2,2,-1,1,-1], [-1,2,-1,-1,2,0,3,0], [-1,2,-1,2,1,-2,-2,1], [0,-1,-2,2,1,3,0,1], [0,-1,1,-2,2,0,-1,3]]
primitive: true
components: ["8.20.3.440"]
transpose: "8.20.3.435"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [5,-2,-6,4,-8,3,-1,7], columns: [-7,-5,-2,3,4,1,-8,6]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
