format: 1
label: "8.18.3.101"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-1,-1,-1,-1,-1,0], [-2,1,-1,0,1,1,3,-1], [-1,-1,2,1,0,1,1,3], [-1,0,1,3,-1,1,-1,-2], [-1,1,-1,1,3,0,-2,1], [-1,1,3,-1,1,-2,0,-1], [-1,3,0,-1,-2,1,-1,1], [0,-1,1,-2,1,3,-1,-1]]
primitive: true
components: ["8.18.3.101"]
transpose: "8.18.3.100"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [5,-7,8,6,-1,-4,2,-3], columns: [-5,7,-4,3,1,-8,-2,6]}, {rows: [4,-8,-7,-1,-6,5,3,2], columns: [-4,8,5,1,-3,7,-6,-2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
