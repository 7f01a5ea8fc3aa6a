format: 1
label: "10.20.2.106"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,1,1,2,-2,-1,-1,0,0], [-2,0,1,2,-1,2,0,1,-2,-1], [-2,2,1,-2,1,0,2,-1,0,-1], [-1,0,-2,2,1,1,2,0,2,1], [-1,0,2,-1,0,1,-1,2,2,2], [-1,2,-2,0,1,-1,-2,2,0,-1], [-1,2,0,1,-2,-1,-1,-2,0,2], [0,0,-1,-1,2,2,-1,-1,-2,2], [0,0,0,0,0,-2,2,2,-2,2]]
primitive: true
components: ["10.20.2.106"]
transpose: "10.20.2.92"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [10,9,8,6,-7,-4,5,-3,-2,-1], columns: [-10,9,-7,-8,6,-5,3,4,-2,1]}]
transpose_witness: {rows: [2,-5,10,-8,-7,4,-1,-6,-3,9], columns: [-8,2,-4,-7,1,9,5,-3,-6,-10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
