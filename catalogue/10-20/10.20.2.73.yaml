format: 1
label: "10.20.2.73"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-1,-1,-1,-1,0], [-2,1,2,-1,0,-2,0,1,1,-2], [-2,2,0,1,-1,2,-1,-2,1,0], [-1,-1,0,1,1,2,2,2,2,0], [-1,0,2,0,-1,1,-1,2,-2,2], [-1,1,0,-2,2,1,2,-1,-2,0], [-1,2,-2,1,0,-2,1,1,0,2], [0,-1,2,0,-1,-1,2,-2,1,2], [0,0,0,-2,2,0,-2,0,2,2]]
primitive: true
components: ["10.20.2.73"]
transpose: "10.20.2.27"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-10,7,9,5,-4,8,-2,-6,-3,1], columns: [-7,9,10,5,-4,8,1,-6,-2,-3]}]
transpose_witness: {rows: [3,10,7,-8,-5,-2,-6,9,-1,4], columns: [-9,-6,1,-3,8,-10,-7,-5,2,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
