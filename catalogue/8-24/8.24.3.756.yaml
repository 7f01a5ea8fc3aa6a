format: 1
label: "8.24.3.756"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-2,-1,0,1,1,2,2,3], [-2,2,-1,0,3,-2,1,-1], [-2,2,1,2,-1,0,-3,1], [-1,0,2,2,-1,1,2,-3], [-1,1,3,-3,-1,-1,1,1], [-1,2,-2,-2,-1,3,0,-1], [0,-1,2,-1,3,2,-2,-1]]
primitive: true
components: ["8.24.3.756"]
transpose: "8.24.3.770"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,8,5,-7,-3,-1,4,-2], columns: [-3,4,1,-2,-8,-7,6,5]}]
transpose_witness: {rows: [5,-1,2,-6,-8,7,-3,-4], columns: [-3,-8,-2,5,6,7,4,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
