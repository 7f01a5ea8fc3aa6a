format: 1
label: "8.24.3.410"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,2,1,-1,2,-2,-1,0], [-1,-1,1,1,3,3,1,-1], [-1,-1,2,3,-1,0,-2,2], [-1,0,2,1,-2,-1,2,-3], [-1,1,1,-1,-1,1,3,3], [-1,2,-3,3,0,0,1,0], [-1,2,0,-1,-2,3,-2,-1]]
primitive: true
components: ["8.24.3.410"]
transpose: "8.24.3.481"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [7,4,-6,-2,-8,3,-1,5], columns: [-4,3,-2,1,-7,-8,5,6]}]
transpose_witness: {rows: [6,5,-8,-1,3,4,-2,7], columns: [-3,-8,2,5,-6,4,1,-7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
