format: 1
label: "10.18.2.18"
order: 10
weight: 18
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,0,0,0,0], [-2,-1,0,2,0,2,-2,-1,0,0], [-2,0,0,1,2,0,2,2,-1,0], [-2,2,1,0,-2,0,1,0,2,0], [-1,0,2,0,0,-2,0,-2,-2,-1], [-1,2,0,-2,2,0,-2,0,0,1], [0,-2,2,0,1,-1,0,0,2,2], [0,-1,2,-2,0,2,0,1,0,-2], [0,0,-1,0,2,0,1,-2,2,-2], [0,0,0,-1,0,2,2,-2,-1,2]]
primitive: true
components: ["10.18.2.18"]
transpose: "10.18.2.19"
cardinality: "862990463139840000"
automorphism_group:
  order: "16"
  id: "16.4"
  structure: "C4 : C4"
  generators: [{rows: [7,-9,10,-8,6,-5,-1,4,2,-3], columns: [-10,-3,2,-9,6,-5,-8,7,4,1]}, {rows: [2,3,4,1,5,6,-8,-10,-7,-9], columns: [1,-4,-6,7,2,8,-5,9,-3,10]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
