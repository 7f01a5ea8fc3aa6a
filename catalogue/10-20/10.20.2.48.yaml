format: 1
label: "10.20.2.48"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-1,-1,-1,-1,0], [-2,0,1,0,1,1,1,2,2,-2], [-2,2,-1,2,-1,1,1,0,0,2], [-2,2,2,-2,0,-1,-1,-1,-1,0], [0,-1,1,-1,1,0,2,-2,2,2], [0,-1,1,-1,1,2,0,2,-2,2], [0,-1,2,1,-2,-2,2,1,-1,0], [0,-1,2,1,-2,2,-2,-1,1,0], [0,0,0,0,0,-2,-2,2,2,2]]
primitive: true
components: ["10.20.2.48"]
transpose: "10.20.2.47"
cardinality: "862990463139840000"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [10,6,4,-3,7,-5,-2,-8,9,-1], columns: [-10,-9,6,-8,7,-5,-3,2,4,1]}, {rows: [1,2,3,4,5,7,6,9,8,10], columns: [1,2,3,4,5,7,6,9,8,10]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
