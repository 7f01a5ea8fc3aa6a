format: 1
label: "8.25.3.54"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,2,-1,1,2,2,-1,-1], [-2,1,2,-1,-1,1,2,3], [-1,-2,3,2,2,-1,1,-1], [-1,1,1,2,-2,-2,-3,1], [-1,2,1,-2,-1,-2,1,-3], [0,-1,1,1,-3,3,0,-2], [0,-1,2,-3,1,1,-3,0]]
primitive: true
components: ["8.25.3.54"]
transpose: "8.25.3.59"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [8,5,-3,-4,2,-6,-7,1], columns: [7,4,-3,2,-5,-6,1,-8]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
