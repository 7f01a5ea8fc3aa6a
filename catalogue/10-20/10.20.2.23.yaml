format: 1
label: "10.20.2.23"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-2,0,0,0,0], [-2,1,0,0,1,2,-2,-2,-1,-1], [-2,2,0,1,-1,0,-1,2,1,2], [-1,-1,2,0,0,2,1,2,1,-2], [-1,0,2,1,-2,0,2,-2,-1,1], [-1,1,0,-2,2,0,2,-1,2,1], [-1,2,0,-1,0,-2,1,1,-2,-2], [0,-1,2,-2,1,0,-1,1,-2,2], [0,0,-2,1,1,2,2,1,-2,1]]
primitive: true
components: ["10.20.2.23"]
transpose: "10.20.2.117"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-2,1,9,7,-10,8,-4,-6,-3,5], columns: [4,5,-6,-1,-2,3,-10,9,-8,7]}]
transpose_witness: {rows: [3,10,-9,-4,-2,5,-7,8,-1,-6], columns: [-9,-6,1,10,-5,-4,8,3,-7,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
