format: 1
label: "8.20.3.363"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,0,1,2,3,-1,-1], [-2,1,2,1,-1,0,0,3], [-1,0,3,-2,0,-1,-1,-2], [-1,1,0,3,0,-2,1,-2], [-1,3,-1,-2,1,0,2,0], [0,-2,1,0,3,-1,2,1], [0,-1,1,0,-2,2,3,-1]]
primitive: true
components: ["8.20.3.363"]
transpose: "8.20.3.383"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,-6,-4,3,-1,2,-8,7], columns: [-4,6,8,1,-7,-2,5,-3]}]
transpose_witness: {rows: [5,-2,7,3,8,-6,-1,4], columns: [-7,-2,8,3,1,-6,5,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
