format: 1
label: "8.16.3.239"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-1,-1,-1,-1,-1,-1,-1], [-2,0,0,0,0,2,2,2], [-1,-1,1,1,3,-1,-1,1], [-1,1,1,3,-1,-1,1,-1], [-1,3,1,-1,1,1,-1,-1], [0,-2,2,0,0,2,0,-2], [0,0,-2,0,2,0,2,-2], [0,0,-2,2,0,2,-2,0]]
primitive: true
components: ["8.16.3.239"]
transpose: "8.16.3.230"
cardinality: "4439251353600"
automorphism_group:
  order: "24"
  id: "24.3"
  structure: "SL(2,3)"
  generators: [{rows: [3,7,-1,5,-4,8,-2,-6], columns: [-5,-4,6,2,1,-3,-8,7]}, {rows: [1,2,4,5,3,-7,8,-6], columns: [1,5,3,2,4,8,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
