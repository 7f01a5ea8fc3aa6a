format: 1
label: "10.20.2.27"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-2,0,0,0,0], [-2,1,0,0,1,2,-2,-2,-1,-1], [-2,2,0,1,-1,0,-1,2,1,2], [-1,-1,2,0,0,2,2,1,-2,1], [-1,0,2,1,-2,0,1,-1,2,-2], [-1,1,0,-2,2,0,1,2,1,-2], [-1,2,0,-1,0,-2,2,-2,-1,1], [0,-1,2,-2,1,0,-1,-1,2,2], [0,0,-2,1,1,2,2,-1,2,1]]
primitive: true
components: ["10.20.2.27"]
transpose: "10.20.2.73"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-2,1,9,7,-10,8,-4,-6,-3,5], columns: [4,5,-6,-1,-2,3,-9,-10,7,8]}]
transpose_witness: {rows: [3,9,-4,10,-8,-2,-7,5,-1,-6], columns: [-9,-6,1,10,-5,-7,3,-4,8,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
