format: 1
label: "10.17.2.75"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,2,1,0,-2,0,-1,1,-1,1], [-1,-1,1,2,-1,2,0,-1,2,0], [-1,0,0,2,2,-2,-1,1,1,1], [-1,0,1,-1,2,1,0,-2,-1,2], [-1,1,1,-2,1,0,-1,0,2,-2], [-1,2,-1,1,0,-1,2,-2,0,-1], [0,-1,2,-1,-1,-2,2,0,1,1], [0,-1,2,1,0,-1,-1,-1,-2,-2]]
primitive: true
components: ["10.17.2.75"]
transpose: "10.17.2.63"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,8,-1,7,-10,-9,-4,-2,6,5], columns: [-2,1,5,9,-3,-10,-8,7,-4,6]}]
transpose_witness: {rows: [4,10,-9,-2,-3,7,1,-5,-6,8], columns: [7,-5,-4,1,9,-8,-10,6,-3,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
