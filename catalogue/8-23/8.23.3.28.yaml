format: 1
label: "8.23.3.28"
order: 8
weight: 23
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,0,0], [-3,0,2,2,-1,2,-1,0], [-2,3,-1,0,2,0,2,-1], [-1,0,2,0,2,-3,-1,2], [0,-3,1,1,2,0,2,-2], [0,-1,-2,1,2,2,0,3], [0,0,-2,2,1,-1,-3,-2], [0,0,-1,3,-2,-2,2,1]]
primitive: true
components: ["8.23.3.28"]
transpose: "8.23.3.11"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-3,5,1,6,-2,-4,8,-7], columns: [2,-1,5,7,-3,-8,-4,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
