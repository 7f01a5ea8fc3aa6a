format: 1
label: "8.15.3.28"
order: 8
weight: 15
max_entry: 3
representative: [[-3,-2,-1,-1,0,0,0,0], [-1,0,0,3,-2,-1,0,0], [-1,0,2,1,2,0,-2,-1], [-1,1,1,0,1,-1,3,-1], [-1,1,2,-1,-2,2,0,0], [-1,2,-2,1,1,2,0,0], [-1,2,0,-1,0,-2,-1,2], [0,-1,1,1,1,1,1,3]]
primitive: true
components: ["8.15.3.28"]
transpose: "8.15.3.32"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-2,1,7,-8,-6,5,-3,4], columns: [4,-5,-6,-1,2,3,-8,7]}]
transpose_witness: {rows: [7,2,-6,-1,-8,3,5,-4], columns: [-4,3,-8,7,1,-6,-5,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
