format: 1
label: "8.20.3.313"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,2,1,1,2,-2,-1], [-2,3,1,0,0,-2,-1,1], [-1,0,1,-1,0,2,2,3], [-1,0,1,0,2,-1,3,-2], [-1,2,-2,2,-1,2,1,-1], [0,-1,-1,3,2,-1,0,2], [0,-1,2,2,-3,-1,1,0]]
primitive: true
components: ["8.20.3.313"]
transpose: "8.20.3.209"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-3,-6,1,8,7,2,-5,-4], columns: [2,-1,-6,-7,8,3,4,-5]}]
transpose_witness: {rows: [5,-3,-4,-7,2,6,8,-1], columns: [8,-7,-5,6,-2,1,3,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
