format: 1
label: "8.24.3.587"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,-1,3,1,2,-2,-1,0], [-2,2,-1,0,2,1,1,-3], [-2,2,1,1,-3,1,-2,0], [-1,0,0,3,0,1,3,2], [-1,1,0,-2,2,2,-1,3], [-1,2,0,-2,-1,-3,2,1], [0,-1,3,-2,-1,2,2,-1]]
primitive: true
components: ["8.24.3.587"]
transpose: "8.24.3.688"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-5,6,8,7,1,-2,-4,-3], columns: [4,7,8,-1,6,-5,-2,-3]}]
transpose_witness: {rows: [3,-1,5,-6,-2,4,-7,-8], columns: [-2,-8,1,-4,3,-6,-5,-7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
