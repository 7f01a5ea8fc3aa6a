format: 1
label: "10.20.2.109"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,1,1,2,-2,-1,-1,0,0], [-2,1,-1,2,0,0,1,2,-2,-1], [-2,2,1,-1,0,0,1,-1,2,-2], [-1,-1,2,2,-2,2,0,0,1,1], [-1,0,0,-1,2,2,2,-1,-1,2], [-1,1,2,-2,0,0,-2,2,-1,1], [-1,2,-2,1,0,0,-2,-1,1,2], [0,-1,-1,0,2,2,-1,2,2,-1], [0,0,0,0,0,-2,2,2,2,2]]
primitive: true
components: ["10.20.2.109"]
transpose: "10.20.2.13"
cardinality: "862990463139840000"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [-10,-6,7,8,9,2,-3,-4,-5,1], columns: [7,10,9,8,-6,5,-1,-4,-3,-2]}, {rows: [1,2,-8,-4,5,9,-7,-3,6,10], columns: [2,1,4,3,5,6,8,7,10,9]}]
transpose_witness: {rows: [5,6,7,10,-4,-1,-9,-8,-3,-2], columns: [-6,-9,1,5,-2,10,7,8,-3,-4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
