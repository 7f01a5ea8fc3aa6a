format: 1
label: "8.18.3.67"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-2,1,1,2,-2,-2,0,0], [-1,-1,3,-1,0,1,-2,-1], [-1,0,0,3,2,2,0,0], [-1,1,1,-1,-1,2,3,0], [-1,1,1,-1,2,-1,0,3], [-1,3,-1,-1,1,0,-1,-2], [0,-1,1,0,2,-2,2,-2]]
primitive: true
components: ["8.18.3.67"]
transpose: "8.18.3.77"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,2,7,4,6,5,3,-8], columns: [1,3,2,4,6,5,8,7]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [7,6,2,-5,-1,-4,3,8], columns: [-5,3,-8,7,-4,2,6,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
