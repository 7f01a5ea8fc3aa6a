format: 1
label: "8.12.2.7"
order: 8
weight: 12
max_entry: 2
representative: [[-2,-2,-2,0,0,0,0,0], [-2,1,1,-2,-1,-1,0,0], [-1,-1,2,0,1,2,-1,0], [-1,0,1,2,0,-1,1,-2], [-1,1,0,2,-1,0,-1,2], [-1,2,-1,0,2,1,1,0], [0,-1,1,0,1,-1,2,2], [0,0,0,0,-2,2,2,0]]
primitive: true
components: ["8.12.2.7"]
transpose: "8.12.2.2"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.3"
  structure: "D8"
  generators: [{rows: [8,7,-3,4,-5,6,2,1], columns: [-7,5,-6,-8,2,-3,-1,-4]}, {rows: [1,2,6,5,4,3,-7,-8], columns: [1,3,2,4,6,5,-7,-8]}]
transpose_witness: {rows: [4,8,-7,2,-5,-1,-3,6], columns: [-5,2,-4,-7,8,-3,6,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
