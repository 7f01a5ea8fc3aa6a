format: 1
label: "8.19.3.5"
order: 8
weight: 19
max_entry: 3
representative: [[-3,-2,-2,-1,-1,0,0,0], [-2,-1,2,2,2,-1,-1,0], [-2,2,2,-2,0,1,1,-1], [-1,2,-1,1,0,-2,2,2], [-1,2,-1,2,-1,2,-2,0], [0,-1,0,2,0,2,3,-1], [0,-1,2,0,-2,1,0,3], [0,0,-1,-1,3,2,0,2]]
primitive: true
components: ["8.19.3.5"]
transpose: "8.19.3.6"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,4,-5,-2,3,-1,-8,7], columns: [-7,-4,-6,2,8,3,1,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
