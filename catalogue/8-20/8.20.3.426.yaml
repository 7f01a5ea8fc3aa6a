format: 1
label: "8.20.3.426"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,2,0,1,1,-3,-1], [-2,2,1,-1,-1,2,2,1], [-1,0,1,0,3,-2,1,2], [-1,1,-2,2,2,1,1,-2], [-1,1,1,3,-2,-2,0,0], [0,-3,2,1,0,1,2,-1], [0,-1,-1,2,0,2,-1,3]]
primitive: true
components: ["8.20.3.426"]
transpose: "8.20.3.427"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [4,-6,5,-1,-3,2,8,-7], columns: [-5,-8,6,-7,1,-3,4,2]}, {rows: [2,-7,-3,8,-5,-4,1,6], columns: [7,1,-3,-5,8,-6,-2,4]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
