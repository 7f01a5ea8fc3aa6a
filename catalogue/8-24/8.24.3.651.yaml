format: 1
label: "8.24.3.651"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,0,1,2,2,-3,-1,-1], [-2,2,1,-3,1,0,-1,2], [-2,2,1,0,-2,1,1,-3], [-1,-1,2,2,0,3,-2,1], [-1,1,-2,1,3,2,2,0], [-1,1,0,2,-2,-1,2,3], [0,-2,3,-1,1,0,3,0]]
primitive: true
components: ["8.24.3.651"]
transpose: "8.24.3.691"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-8,-7,-6,5,-4,3,2,1], columns: [7,3,-2,5,-4,8,-1,-6]}]
transpose_witness: {rows: [6,-5,1,-4,8,7,-3,-2], columns: [2,-5,-6,-4,7,3,8,-1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
