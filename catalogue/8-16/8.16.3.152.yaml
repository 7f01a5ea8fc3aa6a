format: 1
label: "8.16.3.152"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,2,-1,1,2,-1,-1,0], [-1,0,1,2,0,0,3,-1], [-1,1,2,-1,0,2,-1,-2], [-1,1,2,0,-1,0,0,3], [0,-2,1,0,3,1,0,1], [0,-1,0,3,-1,1,-2,0], [0,-1,2,0,0,-3,-1,-1]]
primitive: true
components: ["8.16.3.152"]
transpose: "8.16.3.162"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,-4,-7,2,-6,5,3,-1], columns: [6,-3,2,7,8,-1,-4,-5]}]
transpose_witness: {rows: [5,-2,8,6,3,-1,-7,4], columns: [-6,-2,5,7,1,4,-8,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
