format: 1
label: "8.24.3.387"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,2,1,-1,2,-2,-1,0], [-2,0,3,2,-2,1,1,-1], [-1,1,-2,3,1,2,-2,0], [-1,2,-1,-1,0,2,3,2], [0,-2,1,2,2,-1,1,3], [0,-1,0,0,3,1,2,-3], [0,-1,2,-2,1,3,-2,1]]
primitive: true
components: ["8.24.3.387"]
transpose: "8.24.3.340"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-7,6,5,8,-3,-2,1,-4], columns: [-8,5,7,6,-2,-4,-3,1]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
