format: 1
label: "8.8.2.4"
order: 8
weight: 8
max_entry: 2
representative: [[-2,-2,0,0,0,0,0,0], [-1,1,-1,-1,-1,-1,-1,-1], [-1,1,-1,-1,1,1,1,1], [-1,1,1,1,-1,-1,1,1], [-1,1,1,1,1,1,-1,-1], [0,0,-2,2,0,0,0,0], [0,0,0,0,-2,2,0,0], [0,0,0,0,0,0,-2,2]]
primitive: true
components: ["8.8.2.4"]
transpose: "8.8.2.7"
cardinality: "34681651200"
automorphism_group:
  order: "3072"
  id: null
  structure: null
  generators: [{rows: [6,2,3,-5,-4,1,7,8], columns: [3,-4,1,-2,5,6,7,8]}, {rows: [-1,-5,-4,-3,-2,6,7,8], columns: [-1,-2,3,4,5,6,-8,-7]}, {rows: [1,2,4,3,5,7,6,8], columns: [1,2,5,6,3,4,7,8]}, {rows: [1,2,3,5,4,6,8,7], columns: [1,2,3,4,7,8,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
