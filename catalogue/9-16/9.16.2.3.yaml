format: 1
label: "9.16.2.3"
order: 9
weight: 16
max_entry: 2
representative: [[-2,-2,-2,-2,0,0,0,0,0], [-2,-2,2,2,0,0,0,0,0], [-2,2,0,0,-2,-2,0,0,0], [-2,2,0,0,2,2,0,0,0], [0,0,-2,2,-2,2,0,0,0], [0,0,-1,1,1,-1,-2,-2,-2], [0,0,-1,1,1,-1,-2,2,2], [0,0,-1,1,1,-1,2,-2,2], [0,0,-1,1,1,-1,2,2,-2]]
primitive: true
components: ["9.16.2.3"]
transpose: "9.16.2.1"
cardinality: "22473709977600"
automorphism_group:
  order: "1536"
  id: null
  structure: null
  generators: [{rows: [3,4,1,2,5,-9,-8,-7,-6], columns: [1,-2,5,6,3,4,7,8,-9]}, {rows: [1,2,3,4,-5,-9,-8,-7,-6], columns: [1,2,4,3,6,5,7,8,-9]}, {rows: [2,1,3,4,-5,-9,-8,-7,-6], columns: [1,2,-3,-4,6,5,7,8,-9]}, {rows: [1,2,-3,-4,5,6,7,8,9], columns: [2,1,3,4,-6,-5,7,8,9]}, {rows: [1,2,3,4,5,6,8,7,9], columns: [1,2,3,4,5,6,8,7,9]}, {rows: [1,2,3,4,5,6,7,9,8], columns: [1,2,3,4,5,6,7,9,8]}]
transpose_witness: {rows: [7,8,9,3,-4,-5,6,1,2], columns: [6,-9,-8,7,5,1,-2,4,-3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
