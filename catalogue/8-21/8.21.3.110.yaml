format: 1
label: "8.21.3.110"
order: 8
weight: 21
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,-1,0], [-2,0,2,-2,0,2,2,-1], [-2,2,1,2,-2,0,0,2], [-1,-1,0,1,3,-1,2,2], [-1,-1,0,3,1,2,-1,-2], [-1,1,2,-1,2,-1,-3,0], [-1,3,-2,0,1,-1,1,-2], [0,-1,2,1,-1,-3,1,-2]]
primitive: true
components: ["8.21.3.110"]
transpose: "8.21.3.109"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,3,-2,-6,-1,4,8,-7], columns: [-4,-6,8,1,7,2,-5,-3]}]
transpose_witness: {rows: [2,-8,-3,7,5,-6,-1,4], columns: [-7,1,-3,4,-6,8,5,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
