format: 1
label: "8.24.3.811"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-2,0,3,1,1,2,-1], [-2,2,1,1,-3,0,1,2], [-2,3,-1,-1,2,2,0,-1], [-1,-1,2,0,2,1,-2,3], [-1,0,3,-2,1,-2,2,-1], [-1,1,1,2,0,-2,-3,-2], [0,-1,2,-1,-2,3,-1,-2]]
primitive: true
components: ["8.24.3.811"]
transpose: "8.24.3.807"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,3,-2,-1,7,-8,-5,6], columns: [-2,1,-6,-5,4,3,8,-7]}]
transpose_witness: {rows: [7,-4,8,6,-2,1,-3,5], columns: [7,-6,5,-2,-3,8,1,-4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
