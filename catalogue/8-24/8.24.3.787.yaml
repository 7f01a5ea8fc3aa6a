format: 1
label: "8.24.3.787"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-2,2,-2,-2,0,0,2,2], [-2,2,0,2,-2,2,-2,0], [-2,2,2,0,2,-2,0,-2], [-1,-1,-1,1,3,3,1,-1], [-1,-1,1,3,-1,-1,3,1], [-1,-1,3,-1,1,1,-1,3], [0,0,-2,2,2,-2,-2,2]]
primitive: true
components: ["8.24.3.787"]
transpose: "8.24.3.803"
cardinality: "2219625676800"
automorphism_group:
  order: "48"
  id: "48.32"
  structure: "C2 x SL(2,3)"
  generators: [{rows: [-7,-4,8,2,-6,5,1,-3], columns: [3,8,-1,5,-4,-7,6,-2]}, {rows: [1,-3,-4,-2,7,5,6,-8], columns: [2,1,4,6,3,8,5,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
