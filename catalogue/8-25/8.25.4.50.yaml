format: 1
label: "8.25.4.50"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-2,-1,0,0,0,0], [-2,1,2,2,-3,-1,-1,-1], [-1,-1,4,-2,1,0,1,1], [-1,1,0,2,1,1,-1,4], [-1,1,0,2,1,1,4,-1], [-1,2,0,0,3,-3,-1,-1], [-1,3,0,-2,0,3,-1,-1], [0,-2,1,2,2,2,-2,-2]]
primitive: true
components: ["8.25.4.50"]
transpose: "8.25.4.54"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}, {rows: [1,2,3,5,4,6,7,8], columns: [1,2,3,4,5,6,8,7]}]
transpose_witness: {rows: [3,-4,7,8,5,-2,-1,-6], columns: [-3,1,-2,-8,4,-7,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
