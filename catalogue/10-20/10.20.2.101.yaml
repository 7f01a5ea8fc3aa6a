format: 1
label: "10.20.2.101"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,1,1,2,-2,-1,-1,0,0], [-2,0,1,2,-1,1,1,2,-2,0], [-2,2,-1,0,1,0,2,-1,1,-2], [-2,2,1,-1,0,1,-2,0,1,2], [0,-1,-2,2,1,2,-1,1,2,0], [0,-1,0,-1,2,2,2,-1,-1,2], [0,-1,2,-2,1,1,0,2,1,-2], [0,-1,2,1,-2,1,1,-2,2,0], [0,0,0,0,0,-2,2,2,2,2]]
primitive: true
components: ["10.20.2.101"]
transpose: "10.20.2.51"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [10,7,-8,5,-4,9,-2,3,-6,-1], columns: [-10,-7,-9,-8,6,-5,2,4,3,1]}]
transpose_witness: {rows: [1,2,6,-5,7,8,-4,-3,9,10], columns: [2,1,3,4,5,8,9,7,6,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
