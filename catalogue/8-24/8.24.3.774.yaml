format: 1
label: "8.24.3.774"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-2,0,-2,1,1,1,2,3], [-2,1,2,-1,0,1,3,-2], [-2,2,0,3,-1,1,-2,-1], [-1,-1,3,1,3,-1,-1,1], [-1,2,-1,-3,2,1,-2,0], [-1,2,1,-1,-2,-3,0,2], [0,-1,2,-1,-2,3,-1,2]]
primitive: true
components: ["8.24.3.774"]
transpose: "8.24.3.758"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,3,-2,8,-1,7,-6,-4], columns: [-3,-5,1,6,2,-4,-8,7]}]
transpose_witness: {rows: [4,-5,-2,7,3,-6,1,-8], columns: [6,-4,3,-2,1,7,8,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
