format: 1
label: "9.16.3.188"
order: 9
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0,0], [-2,2,0,0,2,-2,0,0,0], [-1,0,-1,3,1,2,0,0,0], [-1,0,3,-1,1,2,0,0,0], [-1,2,1,1,-3,0,0,0,0], [0,-1,1,1,0,-1,-2,-2,-2], [0,-1,1,1,0,-1,-2,2,2], [0,-1,1,1,0,-1,2,-2,2], [0,-1,1,1,0,-1,2,2,-2]]
primitive: true
components: ["9.16.3.188"]
transpose: "9.16.3.243"
cardinality: "179789679820800"
automorphism_group:
  order: "192"
  id: "192.1537"
  structure: "C2 x C2 x C2 x S4"
  generators: [{rows: [1,2,3,4,5,7,6,8,9], columns: [1,2,3,4,5,6,7,-9,-8]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [-1,-2,-3,-4,-5,-6,-7,-8,-9]}, {rows: [-5,2,3,4,-1,6,7,8,9], columns: [-5,2,3,4,-1,6,7,8,9]}, {rows: [1,2,4,3,5,6,7,8,9], columns: [1,2,4,3,5,6,7,8,9]}, {rows: [1,2,3,4,5,6,8,7,9], columns: [1,2,3,4,5,6,8,7,9]}, {rows: [1,2,3,4,5,6,7,9,8], columns: [1,2,3,4,5,6,7,9,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
