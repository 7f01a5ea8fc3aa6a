format: 1
label: "10.17.2.42"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,1,0,1,0,1,-1,1,2,2], [-1,0,1,2,0,1,-2,-1,-2,-1], [-1,0,2,1,-2,-2,1,0,1,-1], [-1,1,1,-2,-1,2,1,-2,0,0], [-1,1,1,-1,1,-2,0,0,-2,2], [-1,2,-1,0,2,-1,0,-1,1,-2], [0,-2,1,1,2,0,1,-2,1,1], [0,-1,2,-2,1,0,-2,1,1,-1]]
primitive: true
components: ["10.17.2.42"]
transpose: "10.17.2.69"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,-5,-7,-8,2,-1,3,4,10,-9], columns: [-6,4,8,-2,-7,1,5,-3,-10,9]}]
transpose_witness: {rows: [2,-10,5,-3,-6,-1,9,-8,-4,-7], columns: [-8,9,1,-6,10,2,-7,-3,-4,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
