format: 1
label: "8.16.3.122"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,1,1,1,2,-2,-1,0], [-1,1,-1,2,0,1,2,-2], [-1,1,0,1,0,2,0,3], [-1,2,2,-2,-1,1,0,-1], [0,-2,2,1,1,2,-1,-1], [0,-1,2,0,0,-1,3,1], [0,0,-1,-2,3,1,1,0]]
primitive: true
components: ["8.16.3.122"]
transpose: "8.16.3.109"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [7,3,-2,8,-6,5,-1,-4], columns: [-7,-3,2,6,-8,-4,1,5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
