format: 1
label: "8.20.3.301"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,2,1,1,2,-2,-1], [-2,3,-1,1,2,-1,0,0], [-1,0,0,2,-1,2,3,1], [-1,0,3,-1,0,-2,2,-1], [-1,2,1,-2,-2,1,-1,2], [0,-1,0,-2,3,1,1,2], [0,-1,1,2,0,-2,-1,3]]
primitive: true
components: ["8.20.3.301"]
transpose: "8.20.3.242"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,6,-1,-8,-7,-2,5,4], columns: [-2,1,-5,6,3,-4,-8,7]}]
transpose_witness: {rows: [1,3,2,6,4,5,7,8], columns: [1,3,2,4,6,5,-8,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
