format: 1
label: "8.20.4.130"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-1,-1,-1,-1,0,0,0], [-1,-1,0,1,4,-1,0,0], [-1,0,3,1,0,2,-2,-1], [-1,2,2,0,0,-1,1,3], [-1,3,-1,2,0,0,1,-2], [0,-2,0,3,-1,1,2,1], [0,-1,2,0,-1,-3,1,-2], [0,0,-1,2,-1,-2,-3,1]]
primitive: true
components: ["8.20.4.130"]
transpose: "8.20.4.186"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-2,1,7,8,6,-5,-3,-4], columns: [5,4,-6,-2,-1,3,8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
