format: 1
label: "8.20.3.79"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-3,-1,-1,0,0,0,0], [-2,1,1,2,-2,-2,-1,-1], [-2,2,1,-1,0,1,0,3], [-1,0,3,0,2,1,1,-2], [-1,1,-2,2,3,0,-1,0], [-1,2,-2,-1,-1,1,2,-2], [0,-1,0,3,-1,2,2,1], [0,0,0,0,-1,3,-3,-1]]
primitive: true
components: ["8.20.3.79"]
transpose: "8.20.3.154"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-8,6,7,-5,4,-2,-3,1], columns: [-7,6,-5,-8,3,-2,1,4]}]
transpose_witness: {rows: [2,1,4,3,7,-8,6,-5], columns: [1,-6,-3,7,-5,-2,4,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
