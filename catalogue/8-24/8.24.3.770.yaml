format: 1
label: "8.24.3.770"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-2,0,-2,1,1,1,2,3], [-2,1,1,0,1,2,2,-3], [-2,2,2,-1,1,-3,0,1], [-1,-1,3,3,-1,1,-1,1], [-1,2,-2,2,1,0,-3,-1], [-1,2,0,-2,-3,2,-1,1], [0,-1,1,-2,3,2,-2,1]]
primitive: true
components: ["8.24.3.770"]
transpose: "8.24.3.756"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-5,7,8,-6,1,4,-2,-3], columns: [4,3,-2,-1,8,-7,6,-5]}]
transpose_witness: {rows: [5,-2,4,-6,1,-8,7,3], columns: [7,-8,-2,-3,5,-6,-4,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
