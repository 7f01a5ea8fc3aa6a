format: 1
label: "8.19.3.28"
order: 8
weight: 19
max_entry: 3
representative: [[-3,-2,-2,-1,-1,0,0,0], [-2,0,2,1,1,-2,-2,-1], [-2,3,0,-1,1,0,2,0], [-1,-1,1,2,1,1,1,3], [-1,1,1,1,-2,3,-1,-1], [0,-2,2,-1,1,1,2,-2], [0,0,-2,3,1,0,1,-2], [0,0,-1,-1,3,2,-2,0]]
primitive: true
components: ["8.19.3.28"]
transpose: "8.19.3.15"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,-6,-1,5,-4,2,-8,7], columns: [-2,1,-7,-5,4,-8,3,6]}]
transpose_witness: {rows: [6,-5,2,-8,4,-7,-1,3], columns: [-5,2,-8,-4,-6,7,-1,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
