format: 1
label: "8.16.3.251"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-1,-1,-1,-1,-1,-1,-1], [-1,-2,-1,0,1,1,2,2], [-1,-1,2,2,0,1,-2,1], [-1,0,1,2,1,-1,2,-2], [-1,1,1,-1,-1,3,1,-1], [-1,1,2,-2,2,-1,0,1], [-1,2,-2,1,2,1,-1,0], [-1,2,0,1,-2,-1,1,2]]
primitive: true
components: ["8.16.3.251"]
transpose: "8.16.3.248"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [-5,4,8,-2,1,-7,6,-3], columns: [6,-4,-5,2,3,-1,-8,7]}, {rows: [1,3,7,6,5,8,2,4], columns: [1,7,2,5,8,6,3,4]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
