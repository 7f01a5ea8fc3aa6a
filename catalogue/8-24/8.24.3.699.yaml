format: 1
label: "8.24.3.699"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,0,3,0,0,-3,-1,-1], [-2,1,0,1,2,1,-2,3], [-2,2,-1,0,2,1,1,-3], [-1,-1,2,3,-1,2,2,0], [-1,2,-1,0,-1,-2,3,2], [-1,2,1,-2,-3,2,-1,0], [0,-1,2,-3,2,1,2,1]]
primitive: true
components: ["8.24.3.699"]
transpose: "8.24.3.592"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [2,-1,8,5,-4,7,-6,-3], columns: [-3,6,1,8,7,-2,-5,-4]}]
transpose_witness: {rows: [4,-5,-3,-7,-8,2,-6,-1], columns: [8,-5,7,1,-3,4,-6,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
