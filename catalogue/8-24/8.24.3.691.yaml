format: 1
label: "8.24.3.691"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,0,3,-2,2,-1,-1,-1], [-2,1,1,2,-1,-2,0,3], [-2,2,1,0,-2,3,1,-1], [-1,-1,0,3,3,2,0,0], [-1,2,-2,-1,2,-1,3,0], [-1,2,-2,1,0,-1,-3,-2], [0,-1,1,2,-1,-2,2,-3]]
primitive: true
components: ["8.24.3.691"]
transpose: "8.24.3.651"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,-4,6,2,-1,-3,-8,7], columns: [-5,-4,-6,2,1,3,-8,7]}]
transpose_witness: {rows: [7,5,-3,2,-4,-6,-1,8], columns: [-6,7,-8,2,-4,-5,3,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
