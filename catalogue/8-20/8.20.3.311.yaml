format: 1
label: "8.20.3.311"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,2,1,1,2,-2,-1], [-2,3,1,-2,1,-1,0,0], [-1,0,-1,2,3,0,2,1], [-1,0,2,1,-2,0,3,-1], [-1,2,-1,2,-2,1,-1,2], [0,-1,1,-2,0,2,1,3], [0,-1,2,1,0,-3,-1,2]]
primitive: true
components: ["8.20.3.311"]
transpose: "8.20.3.333"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [4,-6,-5,-1,3,2,-8,7], columns: [-5,-7,-4,3,1,-8,2,6]}, {rows: [3,6,-1,-8,-7,-2,5,4], columns: [-2,1,4,-3,6,-5,-8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
