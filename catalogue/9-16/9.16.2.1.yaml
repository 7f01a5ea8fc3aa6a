format: 1
label: "9.16.2.1"
order: 9
weight: 16
max_entry: 2
representative: [[-2,-2,-2,-2,0,0,0,0,0], [-2,-2,2,2,0,0,0,0,0], [-2,2,-2,2,0,0,0,0,0], [-1,1,1,-1,-2,-2,-2,0,0], [-1,1,1,-1,-2,2,2,0,0], [-1,1,1,-1,2,0,0,-2,-2], [-1,1,1,-1,2,0,0,2,2], [0,0,0,0,0,-2,2,-2,2], [0,0,0,0,0,-2,2,2,-2]]
primitive: true
components: ["9.16.2.1"]
transpose: "9.16.2.3"
cardinality: "22473709977600"
automorphism_group:
  order: "1536"
  id: null
  structure: null
  generators: [{rows: [1,2,3,6,7,4,5,8,-9], columns: [1,2,3,4,-5,8,9,6,7]}, {rows: [1,2,3,5,4,6,7,8,9], columns: [1,2,3,4,5,-7,-6,8,9]}, {rows: [1,2,-3,-4,-5,-7,-6,8,9], columns: [2,1,4,3,-5,-7,-6,8,9]}, {rows: [1,2,3,4,5,6,7,-9,-8], columns: [1,2,3,4,5,7,6,8,9]}, {rows: [2,1,3,4,5,6,7,8,9], columns: [1,2,-4,-3,5,6,7,8,9]}, {rows: [1,3,2,4,5,6,7,8,9], columns: [1,3,2,4,5,6,7,8,9]}]
transpose_witness: {rows: [6,-7,8,-9,5,1,-2,-3,4], columns: [8,9,4,-5,-7,6,3,2,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
