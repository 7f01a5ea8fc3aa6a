format: 1
label: "8.21.3.18"
order: 8
weight: 21
max_entry: 3
representative: [[-3,-3,-1,-1,-1,0,0,0], [-3,2,1,1,1,-2,-1,0], [-1,0,-1,1,3,2,2,-1], [-1,1,2,0,-2,1,3,1], [-1,2,-1,-1,-1,3,-2,0], [0,-1,0,3,0,1,-1,3], [0,-1,2,2,-1,1,-1,-3], [0,-1,3,-2,2,1,-1,1]]
primitive: true
components: ["8.21.3.18"]
transpose: "8.21.3.14"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,-7,4,-3,8,-1,2,-5], columns: [-8,-4,-6,2,7,3,-5,1]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
