format: 1
label: "8.17.3.19"
order: 8
weight: 17
max_entry: 3
representative: [[-3,-2,-1,-1,-1,-1,0,0], [-2,1,-1,1,2,2,-1,-1], [-1,0,2,-1,1,1,0,3], [-1,0,2,3,-1,-1,-1,0], [-1,1,2,-1,-1,1,2,-2], [-1,3,-1,0,0,-2,1,1], [0,-1,-1,2,0,1,3,1], [0,-1,1,0,3,-2,1,-1]]
primitive: true
components: ["8.17.3.19"]
transpose: "8.17.3.18"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [7,5,8,6,-2,-4,-1,-3], columns: [-7,-4,-6,2,-8,3,1,5]}]
transpose_witness: {rows: [2,-6,8,7,-3,-1,5,4], columns: [-6,1,7,-5,8,-2,-4,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
