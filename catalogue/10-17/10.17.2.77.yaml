format: 1
label: "10.17.2.77"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,2,1,0,-2,0,-1,1,-1,1], [-1,-1,2,1,0,-2,1,0,2,1], [-1,0,1,-1,2,1,0,-2,-1,2], [-1,0,1,1,-1,2,0,-2,1,-2], [-1,1,0,-1,2,0,-2,1,2,-1], [-1,2,-2,2,1,-1,1,-1,0,0], [0,-1,-1,2,0,2,-1,1,1,2], [0,-1,1,2,1,-1,-2,0,-2,-1]]
primitive: true
components: ["10.17.2.77"]
transpose: "10.17.2.76"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,-4,9,2,-8,-1,-10,5,-3,7], columns: [-6,10,8,5,-4,1,-9,-3,7,-2]}]
transpose_witness: {rows: [2,4,-3,7,5,-6,-8,-1,10,-9], columns: [-8,1,-3,2,4,-7,10,9,5,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
