format: 1
label: "8.24.3.597"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,-1,3,1,2,-2,-1,0], [-2,2,0,1,-1,-1,3,-2], [-2,2,1,0,-2,1,-1,3], [-1,0,-1,3,2,3,0,0], [-1,1,1,-2,0,2,-2,-3], [-1,2,-2,-2,3,-1,0,1], [0,-1,2,-2,1,2,3,1]]
primitive: true
components: ["8.24.3.597"]
transpose: "8.24.3.610"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-5,7,6,8,1,-3,-2,-4], columns: [4,6,5,-1,-3,-2,-8,7]}]
transpose_witness: {rows: [7,3,-4,6,5,8,-2,-1], columns: [-8,-3,6,4,2,1,7,5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
