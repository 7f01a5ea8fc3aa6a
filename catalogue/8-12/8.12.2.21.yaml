format: 1
label: "8.12.2.21"
order: 8
weight: 12
max_entry: 2
representative: [[-2,-2,-1,-1,-1,-1,0,0], [-2,0,1,1,1,1,-2,0], [-1,0,-1,0,1,2,2,-1], [-1,1,0,0,2,-2,1,1], [-1,1,0,2,-2,0,1,1], [-1,2,1,-2,-1,0,0,-1], [0,-1,2,-1,0,1,1,2], [0,-1,2,1,0,-1,1,-2]]
primitive: true
components: ["8.12.2.21"]
transpose: "8.12.2.19"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.3"
  structure: "D8"
  generators: [{rows: [4,-5,-6,-1,2,3,8,-7], columns: [-5,6,-8,-7,1,-2,4,3]}, {rows: [2,1,6,5,4,3,-8,-7], columns: [1,7,-3,-6,-5,-4,2,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
