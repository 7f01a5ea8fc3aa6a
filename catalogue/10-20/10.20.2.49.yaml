format: 1
label: "10.20.2.49"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-1,-1,-1,-1,0], [-2,0,1,0,1,1,1,2,2,-2], [-2,2,0,1,-1,1,2,-2,-1,0], [-1,0,2,-1,0,2,-2,-1,1,2], [-1,0,2,0,-1,-2,1,2,-1,2], [-1,2,-1,-2,2,0,-1,1,-2,0], [-1,2,-1,1,-1,-2,-2,0,2,0], [0,0,-2,2,0,2,0,2,0,2], [0,0,-1,-1,2,-1,2,-1,2,2]]
primitive: true
components: ["10.20.2.49"]
transpose: "10.20.2.79"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [9,6,-4,3,7,-2,-5,-10,-1,8], columns: [-8,-10,-4,3,-6,5,9,1,-7,2]}]
transpose_witness: {rows: [2,5,-9,-4,-7,8,-1,-3,6,10], columns: [-7,1,-4,-8,2,-10,6,-3,5,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
