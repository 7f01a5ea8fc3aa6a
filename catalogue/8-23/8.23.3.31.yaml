format: 1
label: "8.23.3.31"
order: 8
weight: 23
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,0,0], [-2,-2,1,2,2,2,-1,-1], [-2,1,1,2,-2,0,0,3], [-2,3,1,-2,2,0,-1,0], [-1,0,2,1,0,-3,2,-2], [-1,2,-2,1,-1,2,2,-2], [0,-1,2,-2,0,2,3,1], [0,0,-2,1,3,-1,2,2]]
primitive: true
components: ["8.23.3.31"]
transpose: "8.23.3.32"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [7,6,8,5,-4,-2,-1,-3], columns: [-7,-6,4,-3,-8,2,1,5]}]
transpose_witness: {rows: [2,-4,-1,5,3,-7,-6,8], columns: [-4,2,-6,1,-3,7,8,5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
