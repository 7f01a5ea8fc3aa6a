format: 1
label: "8.16.3.178"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,2,0,1,1,-2,-1,-1], [-1,-1,1,1,3,1,1,1], [-1,1,1,1,-1,3,-1,-1], [-1,2,1,-1,-1,0,2,2], [0,-1,2,1,-1,-1,-2,2], [0,-1,2,1,-1,-1,2,-2], [0,0,-2,3,-1,0,1,1]]
primitive: true
components: ["8.16.3.178"]
transpose: "8.16.3.147"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}, {rows: [1,2,3,4,5,7,6,8], columns: [1,2,3,4,5,6,8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
