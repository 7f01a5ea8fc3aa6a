format: 1
label: "10.20.2.17"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-2,0,0,0,0], [-2,1,0,0,1,2,-2,-2,-1,-1], [-2,1,2,-1,0,0,-1,2,1,2], [-1,0,0,2,-1,2,2,-1,2,1], [-1,0,2,1,-2,0,1,1,-2,-2], [-1,2,-2,0,1,0,2,1,-2,1], [-1,2,0,-1,0,-2,1,-1,2,-2], [0,-1,0,-1,2,2,1,2,1,-2], [0,-1,2,-2,1,0,2,-2,-1,1]]
primitive: true
components: ["10.20.2.17"]
transpose: "10.20.2.120"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-2,1,6,-9,-7,-3,5,-10,4,8], columns: [5,4,-6,-2,-1,3,9,10,-7,-8]}]
transpose_witness: {rows: [3,9,-7,-2,-5,1,-8,-10,-4,-6], columns: [7,-4,1,-10,-6,-8,-5,-9,3,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
