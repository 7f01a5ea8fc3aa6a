format: 1
label: "8.20.3.429"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,3,-1,0,1,-2,-1], [-2,1,1,2,2,-2,1,1], [-1,1,-2,2,1,2,-1,-2], [-1,1,0,-2,1,2,3,0], [-1,2,0,1,-3,1,0,2], [0,-3,1,2,0,2,1,1], [0,0,-1,-1,2,1,-2,3]]
primitive: true
components: ["8.20.3.429"]
transpose: "8.20.3.413"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [2,-1,-4,3,7,-8,-5,6], columns: [-3,7,1,-6,8,4,-2,-5]}, {rows: [-6,8,3,4,5,-1,7,2], columns: [-5,2,8,4,-1,6,7,3]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
