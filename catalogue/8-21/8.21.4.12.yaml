format: 1
label: "8.21.4.12"
order: 8
weight: 21
max_entry: 4
representative: [[-4,-2,-1,0,0,0,0,0], [-1,1,2,-3,-2,-1,-1,0], [-1,1,2,0,1,1,3,-2], [-1,1,2,3,-1,-1,0,2], [-1,2,0,1,1,1,-3,-2], [-1,3,-2,-1,1,0,1,2], [0,-1,2,-1,3,1,-1,2], [0,0,0,0,-2,4,0,1]]
primitive: true
components: ["8.21.4.12"]
transpose: "8.21.4.24"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,5,-4,3,-2,7,-6,-1], columns: [-6,5,-8,7,-2,1,-4,3]}]
transpose_witness: {rows: [1,2,3,-7,8,-6,-5,-4], columns: [1,3,4,2,5,6,7,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
