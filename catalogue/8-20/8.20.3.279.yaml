format: 1
label: "8.20.3.279"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,2,1,1,2,-2,-1], [-2,2,0,0,1,1,1,3], [-1,1,0,0,3,-2,1,-2], [-1,1,3,-1,-2,-2,0,0], [-1,2,-1,2,-2,1,1,-2], [0,-2,1,3,0,-1,2,1], [0,-1,1,-2,0,2,3,-1]]
primitive: true
components: ["8.20.3.279"]
transpose: "8.20.3.283"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,-6,-5,-1,3,2,-8,7], columns: [-5,6,8,-7,1,-2,4,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
