format: 1
label: "8.20.3.92"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-3,-1,-1,0,0,0,0], [-2,2,-2,2,-1,-1,-1,-1], [-2,2,2,-2,-1,-1,1,1], [-1,0,1,2,-1,3,0,2], [-1,0,1,2,3,-1,2,0], [-1,1,1,-1,2,2,-2,-2], [0,-1,2,1,-2,0,1,-3], [0,-1,2,1,0,-2,-3,1]]
primitive: true
components: ["8.20.3.92"]
transpose: "8.20.3.173"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,2,3,5,4,6,8,7], columns: [1,2,3,4,6,5,8,7]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
