format: 1
label: "8.25.3.7"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,0,3,0,1,2,-1,-1], [-2,2,-1,2,1,-1,-1,3], [-1,1,-1,3,-2,1,2,-2], [-1,1,2,-1,0,-3,3,0], [-1,3,-2,-3,0,1,0,-1], [0,-1,-1,0,3,2,3,1], [0,0,-1,1,3,-2,-1,-3]]
primitive: true
components: ["8.25.3.7"]
transpose: "8.25.3.3"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [7,5,4,-3,-2,-8,-1,6], columns: [-7,-5,-6,-8,2,3,1,4]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
