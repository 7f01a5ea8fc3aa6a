format: 1
label: "8.25.3.127"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,-1], [-2,-2,1,2,-1,1,1,3], [-2,1,-2,2,3,1,1,-1], [-2,2,2,-1,-1,-1,3,-1], [-1,-1,3,1,2,-2,-2,-1], [-1,1,1,-3,2,2,-1,2], [-1,1,1,1,-2,3,-2,-2], [-1,3,-1,1,-1,-2,-2,2]]
primitive: true
components: ["8.25.3.127"]
transpose: "8.25.3.128"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [7,-5,-8,6,2,-4,-1,3], columns: [-6,5,8,7,-2,1,-4,-3]}, {rows: [1,3,2,4,8,6,7,5], columns: [1,3,2,4,8,6,7,5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
