format: 1
label: "8.18.3.80"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-2,1,2,0,-2,-2,-1,0], [-1,-1,1,3,0,2,-1,-1], [-1,0,2,-1,0,2,2,2], [-1,1,0,1,3,-1,-1,2], [-1,1,1,-1,2,0,1,-3], [-1,3,-2,1,-1,1,1,0], [0,-1,0,2,0,-2,3,0]]
primitive: true
components: ["8.18.3.80"]
transpose: "8.18.3.63"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,4,7,-2,6,-5,-3,-1], columns: [-7,-4,6,2,-8,-3,1,5]}]
transpose_witness: {rows: [5,8,4,2,-7,-1,-6,-3], columns: [-5,2,-6,7,-4,3,-8,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
