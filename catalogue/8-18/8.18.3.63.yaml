format: 1
label: "8.18.3.63"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-2,0,3,0,-2,-1,0,0], [-1,0,1,1,1,3,-2,-1], [-1,1,-1,3,0,-1,1,-2], [-1,1,1,-1,2,1,3,0], [-1,2,-1,1,-1,1,0,3], [-1,2,0,-1,2,-2,-2,0], [0,-2,1,2,2,-1,0,2]]
primitive: true
components: ["8.18.3.63"]
transpose: "8.18.3.80"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-2,1,4,-3,6,-5,-8,7], columns: [3,-5,-1,-6,2,4,8,-7]}]
transpose_witness: {rows: [7,5,-4,2,3,-1,6,8], columns: [-5,3,7,-4,2,-8,6,-1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
