format: 1
label: "10.17.2.71"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,2,0,1,-2,1,-1,1,0,1], [-1,-1,1,1,2,1,-2,0,2,0], [-1,0,1,-1,0,1,2,-2,1,2], [-1,0,1,2,1,-2,0,-1,-2,1], [-1,1,2,-2,0,0,-1,-1,-1,-2], [-1,2,-1,0,1,-2,1,0,2,-1], [0,-1,1,2,-2,0,1,-1,1,-2], [0,-1,2,-1,-1,-2,0,2,1,1]]
primitive: true
components: ["10.17.2.71"]
transpose: "10.17.2.83"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [9,-5,7,-10,2,8,-3,-6,-1,4], columns: [10,-4,5,2,-3,-9,8,-7,6,-1]}]
transpose_witness: {rows: [3,-4,-10,-7,-1,2,-9,-8,-6,-5], columns: [-7,-10,1,-5,8,-4,-9,-6,3,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
