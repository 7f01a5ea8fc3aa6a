format: 1
label: "8.16.3.205"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,3,0,0,0,-1,-1,-1], [-1,-1,0,2,3,-1,0,0], [-1,0,2,1,0,3,-1,0], [-1,1,1,0,0,0,3,2], [0,-1,3,0,-1,-2,0,-1], [0,0,-1,3,-2,0,1,-1], [0,0,0,-1,1,1,2,-3]]
primitive: true
components: ["8.16.3.205"]
transpose: "8.16.3.201"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,-7,-1,-6,8,4,2,-5], columns: [-5,-4,6,2,1,-3,-8,7]}, {rows: [2,-1,5,-6,-3,4,-8,7], columns: [-2,1,6,8,7,-3,-5,-4]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
