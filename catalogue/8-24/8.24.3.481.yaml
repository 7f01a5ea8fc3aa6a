format: 1
label: "8.24.3.481"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,2,2,-2,1,-1,-1,0], [-1,-1,0,3,3,-2,0,0], [-1,-1,3,1,-1,1,3,-1], [-1,0,1,2,-1,2,-2,3], [-1,1,-1,1,1,3,-1,-3], [-1,2,-2,0,1,1,3,2], [-1,2,-1,2,-3,-2,0,-1]]
primitive: true
components: ["8.24.3.481"]
transpose: "8.24.3.410"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,-8,-1,6,7,-4,-5,2], columns: [-5,-4,6,2,1,-3,-8,7]}]
transpose_witness: {rows: [7,3,-1,6,4,-5,-8,-2], columns: [-4,-7,5,6,2,1,8,-3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
