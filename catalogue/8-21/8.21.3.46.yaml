format: 1
label: "8.21.3.46"
order: 8
weight: 21
max_entry: 3
representative: [[-3,-3,-1,-1,-1,0,0,0], [-2,1,-1,1,3,-2,-1,0], [-2,1,1,3,-1,2,0,-1], [-1,0,2,-1,2,1,3,1], [-1,1,2,-2,0,1,-3,1], [-1,2,-1,0,-2,-1,1,3], [-1,2,0,-2,-1,-1,1,-3], [0,-1,3,1,-1,-3,0,0]]
primitive: true
components: ["8.21.3.46"]
transpose: "8.21.3.31"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,-3,2,7,6,-5,-4,-1], columns: [6,-3,2,5,-4,-1,-8,7]}]
transpose_witness: {rows: [7,5,3,-1,6,8,-4,-2], columns: [-4,5,-7,-6,2,1,3,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
