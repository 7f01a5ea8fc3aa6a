format: 1
label: "8.24.3.693"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,0,3,-1,1,-3,0,0], [-2,1,0,2,1,1,-3,-2], [-2,2,-1,0,2,1,1,3], [-1,-1,2,2,0,2,3,-1], [-1,2,-1,2,-3,-2,1,0], [-1,2,1,-3,-2,2,0,-1], [0,-1,2,1,-2,1,-2,3]]
primitive: true
components: ["8.24.3.693"]
transpose: "8.24.3.677"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [2,-1,8,5,-4,7,-6,-3], columns: [-3,6,1,-5,4,-2,-8,7]}]
transpose_witness: {rows: [7,3,6,4,-2,-8,-1,-5], columns: [-5,3,8,-4,-6,-2,1,-7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
