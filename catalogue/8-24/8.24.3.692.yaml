format: 1
label: "8.24.3.692"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,0,3,-2,2,-1,-1,-1], [-2,1,2,1,-2,0,1,3], [-2,2,-1,2,0,1,-3,-1], [-1,-1,0,3,3,0,2,0], [-1,2,-1,-2,1,3,2,0], [-1,2,-1,0,-1,-3,2,-2], [0,-1,2,1,-2,2,1,-3]]
primitive: true
components: ["8.24.3.692"]
transpose: "8.24.3.640"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-5,-4,6,2,1,-3,-8,7], columns: [4,5,7,-1,-2,-8,-3,6]}]
transpose_witness: {rows: [6,-4,7,2,5,-1,-3,8], columns: [-6,7,-8,2,-4,5,-1,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
