format: 1
label: "8.20.3.256"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,2,0,1,3,-1,0], [-2,3,0,0,1,-1,-1,-2], [-1,0,0,1,3,-1,2,2], [-1,0,1,3,-2,0,2,-1], [-1,2,1,-1,-2,0,0,3], [0,-1,1,2,0,-2,-3,1], [0,-1,3,-2,0,-2,1,-1]]
primitive: true
components: ["8.20.3.256"]
transpose: "8.20.3.331"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,-5,-6,-1,2,3,-8,7], columns: [-5,-8,-7,6,1,-4,3,2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
