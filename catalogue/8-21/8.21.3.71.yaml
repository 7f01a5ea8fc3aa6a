format: 1
label: "8.21.3.71"
order: 8
weight: 21
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,-1,0], [-2,-1,1,0,1,2,3,-1], [-2,1,1,2,1,-1,0,3], [-1,0,3,1,-2,-1,-1,-2], [-1,1,1,-2,3,0,-2,-1], [-1,2,0,-1,-2,3,-1,1], [-1,3,-2,1,0,-1,1,-2], [0,-1,-1,3,1,2,-2,-1]]
primitive: true
components: ["8.21.3.71"]
transpose: "8.21.3.74"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,-4,-6,2,-1,3,8,-7], columns: [-5,4,7,-2,1,8,-3,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
