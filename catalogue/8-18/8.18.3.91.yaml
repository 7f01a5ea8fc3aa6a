format: 1
label: "8.18.3.91"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-1,-1,-1,-1,-1,0], [-2,0,0,1,1,2,2,-2], [-1,0,1,-1,3,-1,1,2], [-1,1,0,3,-1,-2,1,1], [-1,1,2,1,1,0,-3,-1], [-1,2,-2,0,0,2,-1,2], [-1,2,2,-2,-2,0,1,0], [0,-2,2,1,-1,2,0,2]]
primitive: true
components: ["8.18.3.91"]
transpose: "8.18.3.92"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [4,-7,5,-1,-3,8,2,-6], columns: [-4,6,-8,1,-7,-2,5,3]}, {rows: [3,-7,-1,5,-4,-8,2,6], columns: [-5,-8,6,-7,1,-3,4,2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
