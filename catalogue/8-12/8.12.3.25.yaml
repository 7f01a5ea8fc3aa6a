format: 1
label: "8.12.3.25"
order: 8
weight: 12
max_entry: 3
representative: [[-3,-1,-1,-1,0,0,0,0], [-1,0,1,2,-2,-1,-1,0], [-1,1,1,1,2,0,0,-2], [-1,2,1,0,0,1,1,2], [0,-2,0,2,1,1,1,1], [0,-1,2,-1,-1,0,2,-1], [0,-1,2,-1,1,0,-2,1], [0,0,0,0,-1,3,-1,-1]]
primitive: true
components: ["8.12.3.25"]
transpose: "8.12.3.24"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.3"
  structure: "D8"
  generators: [{rows: [8,-2,5,4,3,6,-7,1], columns: [-6,8,7,5,4,-1,3,2]}, {rows: [-1,-4,-3,-2,5,-7,-6,8], columns: [-1,-4,-3,-2,8,6,7,5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
