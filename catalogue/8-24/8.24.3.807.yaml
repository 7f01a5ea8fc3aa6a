format: 1
label: "8.24.3.807"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-2,0,3,1,1,2,-1], [-2,1,3,1,-2,-2,0,1], [-2,2,1,-1,0,3,-1,-2], [-1,0,1,-2,2,1,2,3], [-1,1,-1,2,2,0,-3,2], [-1,3,-2,0,1,-2,2,-1], [0,-1,2,-1,3,-2,-1,-2]]
primitive: true
components: ["8.24.3.807"]
transpose: "8.24.3.811"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,8,-1,-7,-6,5,4,-2], columns: [-3,6,1,5,-4,-2,-8,7]}]
transpose_witness: {rows: [7,-4,-5,-8,3,-2,1,6], columns: [6,-5,-7,-2,8,4,1,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
