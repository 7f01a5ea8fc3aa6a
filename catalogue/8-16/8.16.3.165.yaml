format: 1
label: "8.16.3.165"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,2,0,0,2,-2,0,0], [-1,-1,1,2,2,2,-1,0], [-1,1,1,2,-2,0,1,-2], [-1,2,1,-1,-1,2,0,2], [0,-1,2,-1,1,0,3,0], [0,-1,2,1,-1,-2,-1,2], [0,0,-2,2,0,0,2,2]]
primitive: true
components: ["8.16.3.165"]
transpose: "8.16.3.144"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-6,-8,-4,3,7,1,-5,2], columns: [7,3,-2,5,-4,8,-1,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
