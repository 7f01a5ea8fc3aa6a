format: 1
label: "8.24.3.808"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-2,0,3,1,1,2,-1], [-2,2,0,1,-1,3,-2,1], [-2,2,2,-2,0,0,2,-2], [-1,0,2,1,-2,-2,1,3], [-1,0,2,1,2,-2,-3,-1], [-1,2,-2,0,3,-1,1,2], [0,-2,2,-2,2,2,0,2]]
primitive: true
components: ["8.24.3.808"]
transpose: "8.24.3.824"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-7,5,-6,-8,-2,3,1,4], columns: [5,-3,2,8,-1,7,-6,-4]}]
transpose_witness: {rows: [1,4,3,2,5,6,7,8], columns: [1,4,3,2,7,5,6,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
