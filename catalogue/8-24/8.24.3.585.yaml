format: 1
label: "8.24.3.585"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,-1,3,1,2,-2,-1,0], [-2,2,-1,-1,3,1,2,0], [-2,2,1,0,-2,1,-1,-3], [-1,0,0,3,0,3,-1,2], [-1,1,0,2,-2,-2,3,1], [-1,2,0,-2,-1,-1,-2,3], [0,-1,3,-2,-1,2,2,1]]
primitive: true
components: ["8.24.3.585"]
transpose: "8.24.3.686"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-5,7,-6,8,1,3,-2,-4], columns: [4,6,8,-1,-7,-2,5,-3]}]
transpose_witness: {rows: [3,-1,5,-6,-2,4,-7,8], columns: [-2,-8,1,-4,3,-5,-7,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
