format: 1
label: "8.22.3.44"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-2,-1,0,0,0], [-3,1,1,2,1,-2,-1,-1], [-1,-2,2,1,1,1,1,3], [-1,1,-1,2,-1,2,3,-1], [-1,2,0,-2,3,2,0,0], [-1,2,2,-1,-3,1,-1,1], [0,-2,2,0,0,2,-1,-3], [0,0,-2,2,0,2,-3,1]]
primitive: true
components: ["8.22.3.44"]
transpose: "8.22.3.35"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-5,6,4,-3,1,-2,8,-7], columns: [5,-4,6,2,-1,-3,-8,7]}]
transpose_witness: {rows: [1,6,-4,7,8,-5,-3,-2], columns: [2,1,3,6,4,5,-7,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
