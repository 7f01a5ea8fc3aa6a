format: 1
label: "8.24.3.671"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,0,2,0,2,-2,-2,-2], [-2,2,0,-2,2,0,2,2], [-2,2,1,0,-2,3,-1,-1], [-1,-1,1,3,1,1,-1,3], [-1,1,-2,3,1,0,2,-2], [-1,1,1,1,-3,-3,1,1], [0,-2,3,0,0,1,3,-1]]
primitive: true
components: ["8.24.3.671"]
transpose: "8.24.3.524"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,3,-2,6,7,-4,-5,-1], columns: [-7,-3,2,-6,8,4,1,-5]}]
transpose_witness: {rows: [4,8,-1,5,6,-2,-7,3], columns: [-5,-6,3,-7,1,2,8,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
