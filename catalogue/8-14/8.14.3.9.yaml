format: 1
label: "8.14.3.9"
order: 8
weight: 14
max_entry: 3
representative: [[-3,-1,-1,-1,-1,-1,0,0], [-1,-2,1,1,1,2,-1,-1], [-1,0,0,1,2,0,2,2], [-1,1,3,1,-1,-1,0,0], [-1,2,-1,1,-1,2,-1,1], [-1,2,0,-1,2,0,0,-2], [0,0,-1,2,-1,0,2,-2], [0,0,-1,2,1,-2,-2,0]]
primitive: true
components: ["8.14.3.9"]
transpose: "8.14.3.8"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-4,5,7,1,-2,8,-3,-6], columns: [3,-6,-1,-5,4,2,-8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
