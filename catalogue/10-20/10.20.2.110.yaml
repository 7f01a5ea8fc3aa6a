format: 1
label: "10.20.2.110"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,1,1,2,-2,-1,-1,0,0], [-2,1,-1,2,0,0,1,2,-2,-1], [-2,2,1,-1,0,0,2,-2,1,-1], [-1,-1,2,2,-2,2,0,0,1,1], [-1,0,0,-1,2,2,-1,2,2,-1], [-1,1,2,-2,0,0,-1,1,-2,2], [-1,2,-2,1,0,0,-2,-1,1,2], [0,-1,-1,0,2,2,2,-1,-1,2], [0,0,0,0,0,-2,2,2,2,2]]
primitive: true
components: ["10.20.2.110"]
transpose: "10.20.2.11"
cardinality: "862990463139840000"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [-10,-9,-4,8,6,2,-3,7,-5,1], columns: [7,10,9,8,-6,5,-3,-2,-1,-4]}, {rows: [1,2,-8,-4,5,9,-7,-3,6,10], columns: [2,1,4,3,5,6,8,7,10,9]}]
transpose_witness: {rows: [5,6,7,10,-3,-2,-9,-8,-4,-1], columns: [-9,-6,1,5,-2,10,-4,8,-3,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
