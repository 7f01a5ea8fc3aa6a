format: 1
label: "8.25.3.39"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,1,2,-1,1,2,-2,-1], [-2,2,-1,1,2,-1,3,-1], [-1,-1,3,3,-1,-2,0,0], [-1,1,-2,3,-1,2,-1,2], [-1,2,1,-2,-2,-1,1,3], [0,-2,1,0,3,1,1,3], [0,-1,1,0,-2,3,3,-1]]
primitive: true
components: ["8.25.3.39"]
transpose: "8.25.3.43"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,3,-2,7,6,-5,-4,-1], columns: [-7,-6,5,8,-3,2,1,-4]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
