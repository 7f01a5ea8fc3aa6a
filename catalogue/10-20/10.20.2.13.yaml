format: 1
label: "10.20.2.13"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-2,0,0,0,0], [-2,1,0,0,1,2,-2,-2,-1,-1], [-2,1,0,1,0,2,1,2,1,2], [-1,0,2,-2,1,0,2,-1,2,-1], [-1,0,2,1,-2,0,1,1,-2,-2], [-1,2,0,-1,0,-2,1,-1,-2,2], [-1,2,0,0,-1,-2,-2,1,2,-1], [0,-1,2,-2,1,0,-2,2,-1,1], [0,-1,2,1,-2,0,-1,-2,1,2]]
primitive: true
components: ["10.20.2.13"]
transpose: "10.20.2.109"
cardinality: "862990463139840000"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [-2,1,5,9,7,-4,-10,-6,8,-3], columns: [4,5,-6,-2,-1,3,-9,-7,10,8]}, {rows: [1,2,4,3,6,5,8,7,10,9], columns: [1,2,3,5,4,6,-10,-8,-9,-7]}]
transpose_witness: {rows: [3,-4,8,-7,5,-2,10,-9,-1,6], columns: [-9,-5,-6,-10,1,2,-7,4,3,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
