format: 1
label: "8.20.3.402"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,1,0,1,3,-2,-1], [-2,2,0,0,2,0,2,2], [-1,0,1,3,0,-2,-2,1], [-1,0,2,1,-3,1,2,0], [-1,2,1,-1,0,-2,0,-3], [0,-2,0,2,2,0,2,-2], [0,-2,3,-2,1,-1,0,1]]
primitive: true
components: ["8.20.3.402"]
transpose: "8.20.3.369"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-4,8,-7,1,6,-5,3,-2], columns: [4,-7,-6,-1,8,3,2,-5]}]
transpose_witness: {rows: [5,-3,-7,-6,-4,1,2,8], columns: [5,-3,-7,-2,1,-8,6,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
