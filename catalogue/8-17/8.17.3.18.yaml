format: 1
label: "8.17.3.18"
order: 8
weight: 17
max_entry: 3
representative: [[-3,-2,-1,-1,-1,-1,0,0], [-2,1,-1,1,2,2,-1,-1], [-1,0,1,2,-1,1,0,3], [-1,0,3,-2,1,1,1,0], [-1,1,1,2,-1,-1,2,-2], [-1,3,0,-1,0,-2,-1,1], [0,-1,0,1,3,-2,1,1], [0,-1,2,1,0,-1,-3,-1]]
primitive: true
components: ["8.17.3.18"]
transpose: "8.17.3.19"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-8,5,7,-6,-2,4,-3,1], columns: [-7,3,-2,-6,-8,4,1,5]}]
transpose_witness: {rows: [2,-6,8,-7,-4,-1,3,5], columns: [-6,1,-5,8,7,-2,4,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
