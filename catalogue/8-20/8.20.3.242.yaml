format: 1
label: "8.20.3.242"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,2,0,1,3,-1,0], [-2,3,-1,0,2,0,1,-1], [-1,-1,2,2,1,-2,2,1], [-1,1,1,2,-2,-1,-2,-2], [-1,2,1,-1,-2,0,0,3], [0,0,-2,3,-1,2,1,1], [0,0,-1,1,2,-1,-3,2]]
primitive: true
components: ["8.20.3.242"]
transpose: "8.20.3.301"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,6,-1,5,-4,-2,8,-7], columns: [-2,1,-5,-7,3,8,4,-6]}]
transpose_witness: {rows: [1,3,2,4,6,5,8,-7], columns: [1,3,2,5,6,4,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
