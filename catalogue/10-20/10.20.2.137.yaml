format: 1
label: "10.20.2.137"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-1,0,1,2,-2,-2,-1,-1,0], [-2,-1,1,2,0,0,2,1,2,-1], [-2,2,0,0,0,2,0,0,-2,-2], [-1,0,1,-2,2,0,2,1,-1,2], [-1,0,2,-1,0,2,-2,-1,2,1], [-1,2,-2,1,0,0,-1,2,1,2], [-1,2,1,0,-2,-2,1,-2,0,1], [0,-1,-1,2,0,2,1,-2,-1,2], [0,-1,2,1,-2,0,-1,2,-2,1]]
primitive: true
components: ["10.20.2.137"]
transpose: "10.20.2.139"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,8,7,-1,-9,-10,-3,-2,5,6], columns: [-2,1,9,10,-6,5,8,-7,-3,-4]}]
transpose_witness: {rows: [5,-4,7,10,-1,8,-9,3,2,6], columns: [-5,10,8,-2,1,9,3,7,-6,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
