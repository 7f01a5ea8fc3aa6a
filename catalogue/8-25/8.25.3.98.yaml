format: 1
label: "8.25.3.98"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,3,0,-1,0,1,-2,-1], [-2,0,1,1,3,0,1,3], [-1,-1,0,3,0,3,1,-2], [-1,0,3,-2,-1,0,3,-1], [-1,1,1,3,-2,-3,0,0], [0,-2,3,0,-1,1,-3,1], [0,-1,1,0,3,-2,-1,-3]]
primitive: true
components: ["8.25.3.98"]
transpose: "8.25.3.96"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [4,6,-5,-1,3,-2,-8,7], columns: [-4,-6,8,1,-7,2,5,-3]}, {rows: [2,1,3,6,5,4,-7,-8], columns: [1,-2,7,4,8,-6,3,5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
