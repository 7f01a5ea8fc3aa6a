format: 1
label: "10.17.2.83"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,1,-1,0,1,2,2,-1,0], [-2,1,0,2,1,0,-2,1,-1,-1], [-1,0,1,2,-1,-2,1,0,1,2], [-1,0,2,-1,1,-1,0,-1,2,-2], [-1,1,-2,0,2,1,1,0,2,1], [-1,1,0,1,-2,2,1,-2,0,-1], [-1,2,1,-2,0,0,-1,-1,-1,2], [0,-2,1,1,2,1,0,-2,-1,1], [0,-1,1,0,-1,2,-2,1,2,1]]
primitive: true
components: ["10.17.2.83"]
transpose: "10.17.2.71"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [10,6,5,-8,-3,-2,-9,4,7,-1], columns: [-9,-6,7,-10,-8,2,-3,5,1,4]}]
transpose_witness: {rows: [3,-10,9,-6,-4,-8,-1,5,-7,-2], columns: [-5,6,1,-2,-10,-9,-4,-8,-7,-3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
