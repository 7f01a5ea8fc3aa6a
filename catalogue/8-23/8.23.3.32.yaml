format: 1
label: "8.23.3.32"
order: 8
weight: 23
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,0,0], [-2,-2,1,2,2,2,-1,-1], [-2,2,-1,3,-2,0,0,1], [-2,2,1,-1,2,0,3,0], [-1,1,2,-2,-1,2,-2,2], [-1,1,2,0,0,-3,-2,-2], [0,-2,2,1,0,-2,1,3], [0,-1,2,0,-3,1,2,-2]]
primitive: true
components: ["8.23.3.32"]
transpose: "8.23.3.31"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-7,-5,6,8,2,-3,1,-4], columns: [8,3,-2,-6,7,4,-5,-1]}]
transpose_witness: {rows: [4,2,-5,-1,8,-3,6,7], columns: [-3,1,5,-2,4,-7,-6,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
