format: 1
label: "10.17.2.78"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,2,1,0,-1,1,-1,-1,-2,0], [-1,-1,2,2,0,-2,-1,1,0,1], [-1,0,1,-1,2,1,-2,0,2,-1], [-1,0,1,1,-1,0,2,-2,2,-1], [-1,1,-2,2,1,1,0,0,1,2], [-1,2,0,-2,0,-2,1,1,1,1], [0,-1,1,-1,-2,2,0,1,1,2], [0,-1,1,-1,2,0,1,-2,-1,2]]
primitive: true
components: ["10.17.2.78"]
transpose: "10.17.2.65"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [10,7,9,-6,8,4,-2,-5,-3,-1], columns: [-10,-5,8,-7,2,9,4,-3,-6,1]}]
transpose_witness: {rows: [1,9,-2,-6,-3,5,7,8,10,4], columns: [3,2,1,4,8,7,5,6,-9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
