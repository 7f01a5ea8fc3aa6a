format: 1
label: "8.19.3.26"
order: 8
weight: 19
max_entry: 3
representative: [[-3,-2,-2,-1,-1,0,0,0], [-2,0,2,1,1,-2,-2,-1], [-2,2,1,-1,1,0,2,2], [-1,-1,1,2,1,3,1,-1], [-1,3,-1,1,-2,1,-1,-1], [0,-1,2,1,-3,0,0,2], [0,0,-2,3,1,-1,0,2], [0,0,0,-1,1,2,-3,2]]
primitive: true
components: ["8.19.3.26"]
transpose: "8.19.3.23"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,-3,2,5,-4,-7,6,-1], columns: [7,-6,-8,-5,4,2,-1,3]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
