format: 1
label: "8.12.2.11"
order: 8
weight: 12
max_entry: 2
representative: [[-2,-2,-1,-1,-1,-1,0,0], [-2,0,0,1,1,2,-1,-1], [-1,0,0,1,2,-1,1,2], [-1,1,1,0,0,-1,2,-2], [-1,1,2,-2,0,0,-1,1], [-1,2,-1,1,-2,0,0,1], [0,-1,1,0,-1,2,2,1], [0,-1,2,2,-1,-1,-1,0]]
primitive: true
components: ["8.12.2.11"]
transpose: "8.12.2.10"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [6,-3,-2,7,8,1,4,5], columns: [5,-2,3,-4,1,-8,7,-6]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
