format: 1
label: "8.23.4.8"
order: 8
weight: 23
max_entry: 4
representative: [[-4,-2,-1,-1,-1,0,0,0], [-2,1,2,2,2,-2,-1,-1], [-1,1,-2,2,2,2,1,2], [-1,2,2,-2,0,0,3,1], [-1,3,0,0,-2,2,-2,-1], [0,-2,3,1,0,3,0,0], [0,0,-1,0,1,1,2,-4], [0,0,0,-3,3,1,-2,0]]
primitive: true
components: ["8.23.4.8"]
transpose: "8.23.4.6"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-7,3,-2,-5,4,8,1,-6], columns: [-8,7,5,6,-3,-4,-2,1]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
