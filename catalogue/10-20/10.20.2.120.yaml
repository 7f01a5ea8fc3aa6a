format: 1
label: "10.20.2.120"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-1,0,1,2,-2,-2,-1,-1,0], [-2,-1,0,2,1,1,2,1,2,0], [-2,1,2,-1,0,2,0,-1,-1,-2], [-1,0,2,1,-2,0,-1,2,-1,2], [-1,2,-2,0,1,1,1,0,-2,2], [-1,2,0,-2,1,-1,-1,2,2,0], [-1,2,0,1,-2,-2,1,-2,1,0], [0,-1,2,-2,1,-1,2,-1,0,2], [0,0,0,0,0,-2,2,2,-2,-2]]
primitive: true
components: ["10.20.2.120"]
transpose: "10.20.2.17"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-10,-3,2,-9,-6,5,-8,7,4,1], columns: [7,8,-10,-6,-9,4,-1,-2,5,3]}]
transpose_witness: {rows: [3,-10,9,-2,-7,-5,1,-6,-8,-4], columns: [6,-4,1,-9,-5,-10,-3,-7,2,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
