format: 1
label: "8.22.4.49"
order: 8
weight: 22
max_entry: 4
representative: [[-4,-2,-1,-1,0,0,0,0], [-1,0,1,3,-3,-1,-1,0], [-1,0,2,2,2,1,2,-2], [-1,1,1,1,2,1,-2,3], [-1,2,1,-1,-1,-1,3,2], [-1,2,2,-2,0,-1,-2,-2], [-1,3,-3,1,0,1,0,-1], [0,0,-1,1,2,-4,0,0]]
primitive: true
components: ["8.22.4.49"]
transpose: "8.22.4.59"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,-7,6,5,-4,-3,2,-1], columns: [6,-5,-4,3,2,-1,-8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
