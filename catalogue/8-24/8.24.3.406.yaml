format: 1
label: "8.24.3.406"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,2,1,-1,2,-2,-1,0], [-1,-2,2,3,2,1,0,-1], [-1,0,3,-1,-2,2,-1,2], [-1,1,-1,1,1,1,3,3], [-1,1,0,3,-3,-2,0,0], [-1,1,1,-1,-1,1,3,-3], [-1,2,-2,1,0,3,-2,-1]]
primitive: true
components: ["8.24.3.406"]
transpose: "8.24.3.536"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,3,-2,8,-7,-1,5,-4], columns: [-4,5,6,1,-2,-3,8,-7]}]
transpose_witness: {rows: [7,8,-1,2,6,5,4,-3], columns: [-5,-7,8,2,4,3,-1,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
