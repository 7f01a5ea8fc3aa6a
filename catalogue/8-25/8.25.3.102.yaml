format: 1
label: "8.25.3.102"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,3,0,-1,0,1,-2,-1], [-2,0,2,2,0,0,3,-2], [-1,-1,0,3,3,0,-2,1], [-1,0,0,-1,1,3,2,3], [-1,1,2,0,-1,-3,0,3], [0,-2,3,0,-2,2,-2,0], [0,-1,2,-3,3,-1,0,-1]]
primitive: true
components: ["8.25.3.102"]
transpose: "8.25.3.101"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [4,8,-7,-1,-6,5,3,-2], columns: [-5,-4,7,2,1,-8,-3,6]}, {rows: [2,-1,-7,6,-8,-4,3,5], columns: [-2,1,7,-6,8,4,-3,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
