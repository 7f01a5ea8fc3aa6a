format: 1
label: "8.24.3.592"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,-1,3,1,2,-2,-1,0], [-2,2,-1,2,0,1,-1,-3], [-2,2,1,0,-2,-1,3,1], [-1,0,0,0,3,3,2,1], [-1,1,2,-3,-1,2,-2,0], [-1,2,-2,0,1,-1,-2,3], [0,-1,1,3,-2,2,-1,2]]
primitive: true
components: ["8.24.3.592"]
transpose: "8.24.3.699"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-5,4,8,-2,1,-7,6,-3], columns: [5,6,7,8,-1,-2,-3,-4]}]
transpose_witness: {rows: [4,8,-5,6,-2,-7,3,1], columns: [-8,6,-3,1,-2,-7,-4,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
