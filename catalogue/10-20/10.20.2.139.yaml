format: 1
label: "10.20.2.139"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-1,0,1,2,-2,-2,-1,-1,0], [-2,-1,1,2,0,1,2,-1,2,0], [-2,1,1,0,0,2,-1,2,-1,-2], [-1,0,1,-2,2,0,2,1,-1,2], [-1,2,-2,1,0,-2,1,2,1,0], [-1,2,0,-1,0,1,-2,-1,2,2], [-1,2,1,0,-2,-1,1,-2,-2,0], [0,-1,2,1,-2,-1,-1,2,0,2], [0,0,-2,2,0,2,0,0,-2,2]]
primitive: true
components: ["10.20.2.139"]
transpose: "10.20.2.137"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-10,-4,6,2,9,-3,8,-7,-5,1], columns: [6,-9,4,-3,10,-1,8,-7,2,-5]}]
transpose_witness: {rows: [5,-4,7,10,-1,-9,8,3,6,2], columns: [-5,9,8,-2,1,10,3,6,-7,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
