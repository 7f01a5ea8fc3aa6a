format: 1
label: "8.12.3.24"
order: 8
weight: 12
max_entry: 3
representative: [[-3,-1,-1,-1,0,0,0,0], [-1,0,1,2,-2,-1,-1,0], [-1,1,1,1,0,2,2,0], [-1,2,1,0,2,-1,-1,0], [0,-2,2,0,1,-1,1,-1], [0,-1,0,1,1,0,0,3], [0,-1,0,1,1,2,-2,-1], [0,0,-2,2,1,-1,1,-1]]
primitive: true
components: ["8.12.3.24"]
transpose: "8.12.3.25"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.3"
  structure: "D8"
  generators: [{rows: [-6,5,7,8,-2,1,-3,-4], columns: [8,4,5,-2,-3,-7,6,-1]}, {rows: [1,4,3,2,-8,-6,-7,-5], columns: [1,4,3,2,-5,7,6,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
