format: 1
label: "8.12.3.21"
order: 8
weight: 12
max_entry: 3
representative: [[-3,-1,-1,-1,0,0,0,0], [-1,0,0,3,-1,-1,0,0], [-1,1,2,0,0,1,-2,-1], [-1,2,1,0,1,0,2,1], [0,-2,2,0,-1,1,1,1], [0,-1,0,1,2,1,1,-2], [0,-1,1,0,2,-2,-1,1], [0,0,-1,1,1,2,-1,2]]
primitive: true
components: ["8.12.3.21"]
transpose: "8.12.3.22"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [2,-1,6,8,7,-3,-5,-4], columns: [-4,6,5,1,-3,-2,8,-7]}, {rows: [1,2,4,3,-5,8,-7,6], columns: [1,3,2,4,6,5,-7,-8]}]
transpose_witness: {rows: [1,4,2,3,7,-6,8,-5], columns: [1,3,4,2,-8,-6,5,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
