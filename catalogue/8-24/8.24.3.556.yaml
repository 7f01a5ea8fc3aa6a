format: 1
label: "8.24.3.556"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,3,0,-1,1,-2,0,0], [-1,-1,1,1,3,1,-3,-1], [-1,-1,2,3,-1,-2,0,2], [-1,-1,3,-1,1,1,3,-1], [-1,1,-2,3,1,2,2,0], [-1,1,1,-1,-1,3,-1,3], [-1,1,1,1,-3,1,-1,-3]]
primitive: true
components: ["8.24.3.556"]
transpose: "8.24.3.74"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [2,1,8,6,7,4,5,3], columns: [1,-2,6,4,-5,3,8,7]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [7,-5,-4,2,8,1,-6,-3], columns: [3,-5,-6,7,8,-1,2,-4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
