format: 1
label: "8.24.3.593"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,-1,3,1,2,-2,-1,0], [-2,2,-1,2,0,1,-1,-3], [-2,2,1,0,-2,1,-1,3], [-1,0,2,-2,1,3,2,-1], [-1,1,-2,1,3,0,2,2], [-1,2,0,-2,-1,-3,2,-1], [0,-1,1,3,-2,0,3,0]]
primitive: true
components: ["8.24.3.593"]
transpose: "8.24.3.653"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,6,7,5,-4,-2,-3,-1], columns: [-7,-4,5,2,-3,-8,1,6]}]
transpose_witness: {rows: [6,-2,4,-7,5,1,8,3], columns: [7,-5,2,-3,-4,-1,-8,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
