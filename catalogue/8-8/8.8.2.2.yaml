format: 1
label: "8.8.2.2"
order: 8
weight: 8
max_entry: 2
representative: [[-2,-2,0,0,0,0,0,0], [-1,1,-2,-1,-1,0,0,0], [-1,1,0,0,2,-1,-1,0], [-1,1,1,0,0,0,2,-1], [-1,1,1,1,-1,1,-1,1], [0,0,-1,1,1,2,0,-1], [0,0,-1,2,0,-1,1,1], [0,0,0,-1,1,1,1,2]]
primitive: true
components: ["8.8.2.2"]
transpose: "8.8.2.5"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.5"
  structure: "C6 x C2"
  generators: [{rows: [1,3,4,2,5,8,6,7], columns: [1,2,-5,6,7,8,-3,4]}, {rows: [1,-2,-3,-4,-5,-6,-7,-8], columns: [2,1,-3,-4,-5,-6,-7,-8]}, {rows: [-1,2,3,4,5,6,7,8], columns: [-2,-1,3,4,5,6,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
