format: 1
label: "8.24.3.594"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,-1,3,1,2,-2,-1,0], [-2,2,-1,2,0,1,-1,-3], [-2,2,2,-3,-1,1,1,0], [-1,0,1,3,-2,1,2,2], [-1,1,-1,0,2,2,-2,3], [-1,2,-2,0,1,-3,2,1], [0,-1,0,0,3,2,3,-1]]
primitive: true
components: ["8.24.3.594"]
transpose: "8.24.3.654"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-8,-7,-5,6,3,-4,2,1], columns: [7,5,6,-8,-2,-3,-1,4]}]
transpose_witness: {rows: [4,-2,-3,1,-6,-7,5,8], columns: [4,-5,-3,-2,1,7,-8,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
