format: 1
label: "8.25.3.87"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,3,-1,0,0,2,-1,-1], [-2,1,3,-2,1,-2,1,1], [-1,-2,2,1,1,3,-1,2], [-1,0,-1,3,3,-1,2,0], [-1,0,2,3,-3,-1,0,-1], [0,-1,1,-1,0,2,3,-3], [0,-1,1,0,2,-1,-3,-3]]
primitive: true
components: ["8.25.3.87"]
transpose: "8.25.3.86"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-2,1,4,-3,8,7,-6,-5], columns: [2,-1,6,-8,-7,-3,5,4]}]
transpose_witness: {rows: [1,-2,-6,3,8,7,4,5], columns: [2,1,3,5,6,4,-8,-7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
