format: 1
label: "8.24.3.588"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,-1,3,1,2,-2,-1,0], [-2,2,-1,2,0,-1,3,-1], [-2,2,1,-3,1,2,0,-1], [-1,0,2,1,-2,2,1,3], [-1,1,0,2,-2,1,-3,-2], [-1,2,-2,0,1,-1,-2,3], [0,-1,-1,2,3,3,0,0]]
primitive: true
components: ["8.24.3.588"]
transpose: "8.24.3.637"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,4,5,-2,-3,-7,6,-1], columns: [-6,-5,-4,3,2,1,8,-7]}]
transpose_witness: {rows: [7,5,8,-4,-6,-2,1,-3], columns: [6,-3,7,-5,2,-8,1,-4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
