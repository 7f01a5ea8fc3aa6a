format: 1
label: "8.24.3.543"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,3,-1,1,1,-1,-1,-1], [-1,-2,3,1,2,-2,-1,0], [-1,0,0,1,2,3,0,3], [-1,0,1,3,-2,0,3,0], [-1,0,2,-1,0,3,0,-3], [-1,1,1,-3,1,-1,3,1], [-1,1,2,-1,-3,0,-2,2]]
primitive: true
components: ["8.24.3.543"]
transpose: "8.24.3.540"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-5,7,8,6,1,-4,-2,-3], columns: [4,7,-5,-1,3,-8,-2,6]}]
transpose_witness: {rows: [2,1,3,4,5,-8,-7,-6], columns: [1,-2,3,-8,-7,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
