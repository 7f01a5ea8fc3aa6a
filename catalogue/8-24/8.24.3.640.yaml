format: 1
label: "8.24.3.640"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,0,1,2,2,-3,-1,-1], [-2,2,-1,-1,3,2,0,1], [-2,2,1,0,-2,-1,3,1], [-1,-1,2,2,0,3,1,-2], [-1,1,0,2,-2,1,-3,2], [-1,1,2,-3,-1,0,-2,-2], [0,-2,3,-1,1,0,0,3]]
primitive: true
components: ["8.24.3.640"]
transpose: "8.24.3.692"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-8,-6,7,5,-4,2,-3,1], columns: [8,3,-2,5,-4,-7,6,-1]}]
transpose_witness: {rows: [6,-5,1,-4,7,8,-3,-2], columns: [2,-5,-3,-6,4,8,-7,-1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
