format: 1
label: "8.24.3.462"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,2,1,0,1,-2,-2,-1], [-1,-1,0,3,3,0,2,0], [-1,-1,3,-1,1,3,-1,1], [-1,0,2,2,-3,-1,1,2], [-1,1,1,-1,-1,1,3,-3], [-1,2,-2,2,-1,3,-1,0], [-1,2,-1,-2,1,0,2,3]]
primitive: true
components: ["8.24.3.462"]
transpose: "8.24.3.417"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-3,5,1,6,-2,-4,-8,7], columns: [5,4,7,-2,-1,-8,-3,6]}]
transpose_witness: {rows: [6,3,-7,-1,8,5,-2,-4], columns: [-4,-7,2,-6,5,1,8,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
