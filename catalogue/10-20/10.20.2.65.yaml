format: 1
label: "10.20.2.65"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-1,-1,-1,-1,0], [-2,1,2,-2,1,-1,0,0,1,-2], [-2,2,0,1,-1,2,-2,1,-1,0], [-1,-1,0,1,1,2,2,2,2,0], [-1,0,2,0,-1,-1,2,1,-2,2], [-1,1,0,2,-2,-1,1,-2,2,0], [-1,2,-2,-1,2,0,1,-1,0,2], [0,-1,2,-1,0,2,-1,-2,1,2], [0,0,0,0,0,-2,-2,2,2,2]]
primitive: true
components: ["10.20.2.65"]
transpose: "10.20.2.12"
cardinality: "862990463139840000"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [10,-5,-9,-4,2,3,7,6,-8,-1], columns: [6,7,-10,-8,-9,-2,-1,5,4,3]}, {rows: [1,-2,3,-7,-5,9,-4,8,6,10], columns: [4,5,3,1,2,-9,-8,-7,-6,10]}]
transpose_witness: {rows: [3,10,6,-8,-2,-4,-7,9,-5,-1], columns: [-9,-6,1,8,-3,-10,-4,-5,2,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
