format: 1
label: "8.12.2.14"
order: 8
weight: 12
max_entry: 2
representative: [[-2,-2,-1,-1,-1,-1,0,0], [-2,0,0,1,1,2,-1,-1], [-1,0,1,-1,2,0,1,2], [-1,1,1,0,-2,1,2,0], [-1,1,2,0,0,-2,-1,-1], [-1,2,-2,1,0,-1,0,1], [0,-1,0,2,1,-1,2,-1], [0,-1,1,2,-1,0,-1,2]]
primitive: true
components: ["8.12.2.14"]
transpose: "8.12.2.15"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [5,-2,7,-4,1,6,3,8], columns: [6,-3,-2,8,7,1,5,4]}, {rows: [3,-4,-1,2,7,-8,-5,6], columns: [-5,-8,4,-3,1,-7,6,2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
