format: 1
label: "8.24.3.819"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-2,1,2,0,1,3,-1], [-2,2,2,-1,-1,0,1,3], [-2,3,-2,2,1,-1,0,-1], [-1,-1,0,1,3,2,-2,2], [-1,0,3,-1,2,-2,-1,-2], [-1,1,1,0,-2,3,-2,-2], [0,-1,1,3,-2,-2,-2,1]]
primitive: true
components: ["8.24.3.819"]
transpose: "8.24.3.820"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [5,-8,6,-7,-1,-3,4,2], columns: [-5,-6,-8,7,1,2,-4,3]}, {rows: [4,3,-2,-1,7,-8,-5,6], columns: [-2,1,-4,3,6,-5,8,-7]}]
transpose_witness: {rows: [1,3,4,2,6,7,5,8], columns: [1,4,2,3,5,7,6,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
