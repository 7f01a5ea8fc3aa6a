format: 1
label: "8.20.3.369"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,0,1,2,3,-1,-1], [-2,2,2,-2,0,0,0,2], [-1,0,0,3,1,-1,2,2], [-1,0,2,0,1,-2,1,-3], [-1,2,0,2,-3,0,-1,-1], [0,-2,2,0,-2,2,2,0], [0,-2,2,1,0,-1,-3,1]]
primitive: true
components: ["8.20.3.369"]
transpose: "8.20.3.402"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-8,4,7,-2,-6,5,-3,1], columns: [-7,3,-2,-6,8,4,1,-5]}]
transpose_witness: {rows: [5,-4,-2,8,1,7,-3,-6], columns: [6,7,-2,-5,1,-4,-3,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
