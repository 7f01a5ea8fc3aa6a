format: 1
label: "8.24.3.611"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,0,1,1,3,-2,-2,-1], [-2,1,2,0,-1,1,2,-3], [-2,2,1,-2,0,-1,1,3], [-1,-1,2,2,0,3,-1,2], [-1,2,-3,1,2,2,1,0], [-1,2,-1,2,-3,-1,-2,0], [0,-1,0,3,0,-2,3,1]]
primitive: true
components: ["8.24.3.611"]
transpose: "8.24.3.657"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,3,-2,-7,6,-5,4,-1], columns: [-7,-4,6,2,-8,-3,1,5]}]
transpose_witness: {rows: [5,-2,-4,7,3,6,1,-8], columns: [7,-2,-6,3,1,4,-5,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
