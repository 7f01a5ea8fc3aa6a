format: 1
label: "8.24.3.60"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,1,1,1,3,-1,-1,-1], [-2,3,-1,1,-2,0,1,2], [-1,-1,3,1,-1,1,3,-1], [-1,1,2,-3,-1,2,-2,0], [0,-1,0,1,2,3,0,3], [0,-1,1,3,-2,0,-3,0], [0,-1,2,-1,0,-3,0,3]]
primitive: true
components: ["8.24.3.60"]
transpose: "8.24.3.259"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [7,-4,5,2,-3,-8,-1,6], columns: [7,-4,5,2,-3,-8,-1,6]}]
transpose_witness: {rows: [1,-5,6,7,8,-4,-3,-2], columns: [2,1,3,4,5,-7,6,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
