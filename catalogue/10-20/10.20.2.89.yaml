format: 1
label: "10.20.2.89"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,1,1,2,-2,-1,-1,0,0], [-2,0,1,1,0,1,2,2,-2,-1], [-2,2,-1,-1,2,1,0,0,2,-1], [-2,2,1,1,-2,0,-1,-1,0,2], [0,-1,-2,2,1,2,-1,1,0,2], [0,-1,0,2,-1,1,2,-2,2,-1], [0,-1,2,-2,1,2,1,-1,0,2], [0,-1,2,0,-1,1,-2,2,2,-1], [0,0,0,0,0,-2,2,2,2,2]]
primitive: true
components: ["10.20.2.89"]
transpose: "10.20.2.50"
cardinality: "862990463139840000"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [10,7,4,-3,9,-6,-5,8,-2,-1], columns: [-9,-7,6,-10,-8,-4,5,2,1,3]}, {rows: [1,2,3,4,5,8,9,6,7,10], columns: [1,2,4,3,5,6,8,7,9,10]}]
transpose_witness: {rows: [1,2,6,-5,7,8,-3,-4,9,10], columns: [2,1,3,5,4,9,7,6,8,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
