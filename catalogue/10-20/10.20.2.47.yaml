format: 1
label: "10.20.2.47"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-1,-1,-1,-1,0], [-2,0,1,-1,2,1,1,2,2,0], [-2,2,0,2,-2,-1,-1,1,1,0], [-2,2,1,-1,0,1,1,-2,-2,0], [0,-1,1,1,-1,0,2,-2,2,-2], [0,-1,1,1,-1,2,0,2,-2,-2], [0,-1,2,0,-1,-2,2,1,-1,2], [0,-1,2,0,-1,2,-2,-1,1,2], [0,0,-2,2,0,2,2,0,0,2]]
primitive: true
components: ["10.20.2.47"]
transpose: "10.20.2.48"
cardinality: "862990463139840000"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [10,8,-7,9,-6,5,3,-2,-4,-1], columns: [-10,-7,-4,3,-6,5,2,9,-8,1]}, {rows: [1,4,5,2,3,6,7,8,9,10], columns: [1,5,3,4,2,6,7,-9,-8,10]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
