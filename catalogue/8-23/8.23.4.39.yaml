format: 1
label: "8.23.4.39"
order: 8
weight: 23
max_entry: 4
representative: [[-4,-2,-1,-1,-1,0,0,0], [-2,2,1,1,2,-2,-2,-1], [-1,0,0,4,0,1,1,2], [-1,1,2,-2,2,1,2,2], [-1,3,0,0,-2,2,1,-2], [0,-2,2,1,1,0,2,-3], [0,-1,2,0,0,3,-3,0], [0,0,-3,0,3,2,0,-1]]
primitive: true
components: ["8.23.4.39"]
transpose: "8.23.4.31"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-3,4,1,-2,-6,5,8,-7], columns: [4,8,6,-1,7,-3,-5,-2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
