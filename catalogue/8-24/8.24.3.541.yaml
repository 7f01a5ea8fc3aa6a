format: 1
label: "8.24.3.541"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,3,-1,1,1,-1,-1,-1], [-2,1,3,-2,-1,0,1,2], [-1,-1,1,1,3,3,-1,1], [-1,-1,2,3,-1,0,2,-2], [0,-1,0,0,3,-3,2,1], [0,-1,1,2,-1,-2,-3,2], [0,-1,2,-2,1,-1,-2,-3]]
primitive: true
components: ["8.24.3.541"]
transpose: "8.24.3.544"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,-4,7,2,8,-1,-3,-5], columns: [6,-5,-7,-8,2,-1,3,4]}]
transpose_witness: {rows: [1,-2,3,6,7,8,-5,-4], columns: [2,1,3,4,5,-8,-7,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
