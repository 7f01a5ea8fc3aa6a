format: 1
label: "8.24.3.646"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,0,1,2,2,-3,-1,-1], [-2,2,-1,1,1,3,-2,0], [-2,2,1,-2,0,-1,1,3], [-1,-1,2,0,2,2,3,-1], [-1,1,0,3,-3,0,2,0], [-1,1,2,-2,-2,0,-1,-3], [0,-2,3,1,-1,1,-2,2]]
primitive: true
components: ["8.24.3.646"]
transpose: "8.24.3.638"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-6,4,7,-2,-8,1,-3,5], columns: [4,-5,7,-1,2,-8,-3,6]}]
transpose_witness: {rows: [6,2,-7,-1,-3,5,4,8], columns: [-3,2,-5,-8,4,1,-7,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
