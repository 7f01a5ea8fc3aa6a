format: 1
label: "8.24.3.637"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,0,1,2,2,-3,-1,-1], [-2,1,3,-3,0,0,0,1], [-2,2,0,1,-1,2,1,-3], [-1,-1,1,2,2,3,0,2], [-1,2,-2,0,1,-1,3,2], [-1,2,-1,1,-2,0,-3,2], [0,-1,2,2,-3,-1,2,1]]
primitive: true
components: ["8.24.3.637"]
transpose: "8.24.3.588"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-3,6,1,-8,7,-2,-5,4], columns: [3,-4,-1,2,8,-7,6,-5]}]
transpose_witness: {rows: [6,8,4,5,-2,3,-1,7], columns: [-5,2,-4,8,6,-7,-3,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
