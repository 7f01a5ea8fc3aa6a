format: 1
label: "10.17.4.25"
order: 10
weight: 17
max_entry: 4
representative: [[-4,-1,0,0,0,0,0,0,0,0], [-1,4,0,0,0,0,0,0,0,0], [0,0,-3,-2,-1,-1,-1,-1,0,0], [0,0,-2,1,-1,1,2,2,-1,-1], [0,0,-1,0,1,2,-1,1,0,3], [0,0,-1,0,3,-2,1,1,1,0], [0,0,-1,1,1,2,-1,-1,2,-2], [0,0,-1,3,0,-1,0,-2,-1,1], [0,0,0,-1,0,1,3,-2,1,1], [0,0,0,-1,2,1,0,-1,-3,-1]]
primitive: false
components: ["2.17.4.1", "8.17.3.18"]
transpose: "10.17.4.26"
cardinality: "862990463139840000"
automorphism_group:
  order: "16"
  id: "16.2"
  structure: "C4 x C4"
  generators: [{rows: [1,2,10,-7,-9,8,4,-6,5,-3], columns: [1,2,9,-5,4,8,10,-6,-3,-7]}, {rows: [2,-1,3,4,5,6,7,8,9,10], columns: [-2,1,3,4,5,6,7,8,9,10]}]
transpose_witness: {rows: [1,2,4,-8,10,-9,-6,-3,5,7], columns: [1,2,-8,3,-7,10,9,-4,6,5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
