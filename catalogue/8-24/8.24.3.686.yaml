format: 1
label: "8.24.3.686"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,0,3,-2,2,-1,-1,-1], [-2,1,-1,2,3,0,1,2], [-2,2,0,1,-1,3,-1,-2], [-1,-1,3,2,-2,0,2,1], [-1,2,-1,0,-1,-3,2,-2], [-1,2,0,-1,-2,-1,-2,3], [0,-1,0,3,0,-2,-3,-1]]
primitive: true
components: ["8.24.3.686"]
transpose: "8.24.3.585"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-8,6,-7,5,-4,-2,3,1], columns: [-7,4,-6,-2,-8,3,1,5]}]
transpose_witness: {rows: [3,-1,5,-4,-6,-8,-7,-2], columns: [-2,-5,1,6,3,-4,-7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
