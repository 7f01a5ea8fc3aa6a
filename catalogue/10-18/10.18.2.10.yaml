format: 1
label: "10.18.2.10"
order: 10
weight: 18
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,0,0,0,0], [-2,-2,1,2,0,2,-1,0,0,0], [-2,1,0,0,2,0,2,-2,-1,0], [-2,1,2,0,0,-2,0,2,1,0], [-1,2,-2,0,0,2,0,2,0,-1], [-1,2,0,0,-2,0,-2,-2,0,1], [0,0,-2,2,1,-1,0,0,2,2], [0,0,-1,2,0,-2,-1,0,-2,-2], [0,0,0,-1,2,0,-2,-1,2,-2], [0,0,0,-1,2,0,-2,1,-2,2]]
primitive: true
components: ["10.18.2.10"]
transpose: "10.18.2.2"
cardinality: "862990463139840000"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [4,-5,-7,-1,2,-8,3,6,10,-9], columns: [-3,6,1,-8,-9,-2,-10,4,5,7]}, {rows: [2,1,3,4,5,6,-8,-7,-10,-9], columns: [1,2,-6,-4,7,-3,5,8,9,10]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
