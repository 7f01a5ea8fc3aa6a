format: 1
label: "8.25.4.235"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,2,-1,1,1,1,2,-3], [-1,-1,2,-2,2,3,1,1], [-1,1,-1,2,-2,2,1,3], [-1,1,0,2,3,0,-3,1], [-1,1,4,1,-2,0,-1,-1], [-1,2,1,-1,1,-3,2,2], [0,-3,1,3,1,-1,2,0]]
primitive: true
components: ["8.25.4.235"]
transpose: "8.25.4.237"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,3,-2,7,8,-1,-4,-5], columns: [-3,5,1,7,-2,8,-4,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
