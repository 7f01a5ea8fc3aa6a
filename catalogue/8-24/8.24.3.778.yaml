format: 1
label: "8.24.3.778"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-2,0,-1,-1,1,2,2,3], [-2,1,0,3,2,-2,-1,1], [-2,2,1,1,-3,0,2,-1], [-1,-1,3,1,1,3,-1,-1], [-1,2,-2,-1,2,1,0,-3], [-1,2,2,-3,0,-1,-2,1], [0,-1,2,-1,2,-2,3,-1]]
primitive: true
components: ["8.24.3.778"]
transpose: "8.24.3.772"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-5,3,-2,8,1,7,-6,-4], columns: [6,3,-2,-8,-7,-1,5,4]}]
transpose_witness: {rows: [4,-3,-2,7,-8,6,1,5], columns: [7,-3,8,2,-4,1,6,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
