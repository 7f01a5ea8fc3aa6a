format: 1
label: "8.16.2.9"
order: 8
weight: 16
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,0], [-2,-1,1,0,1,1,2,-2], [-2,0,2,1,-1,1,-1,2], [-1,1,-1,2,2,0,-2,-1], [-1,1,1,-2,2,-2,0,1], [-1,2,-2,-1,0,2,1,1], [-1,2,0,1,-2,-2,1,-1], [0,-1,-1,2,1,-1,2,2]]
primitive: true
components: ["8.16.2.9"]
transpose: "8.16.2.6"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,-5,-7,-8,2,-1,3,4], columns: [-6,3,-2,-7,-8,1,4,5]}, {rows: [4,-7,5,-1,-3,8,2,-6], columns: [-5,7,-4,3,1,8,-2,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
