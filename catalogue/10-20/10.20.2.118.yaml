format: 1
label: "10.20.2.118"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-1,0,1,2,-2,-2,-1,-1,0], [-2,-1,0,2,1,1,2,1,2,0], [-2,1,2,-1,0,1,1,0,-2,-2], [-1,0,2,1,-2,1,-2,1,0,2], [-1,2,-2,0,1,2,0,-1,-1,2], [-1,2,0,-2,1,-1,-1,2,2,0], [-1,2,0,1,-2,-2,1,-2,1,0], [0,-1,2,-2,1,0,1,-2,1,2], [0,0,0,0,0,-2,2,2,-2,2]]
primitive: true
components: ["10.20.2.118"]
transpose: "10.20.2.15"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-10,-3,2,5,-4,-9,-8,7,6,1], columns: [7,8,10,-6,-9,4,-1,-2,5,-3]}]
transpose_witness: {rows: [3,10,-7,-5,6,-1,4,8,9,-2], columns: [-5,-9,1,6,-4,-10,3,-2,-7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
