format: 1
label: "10.17.2.72"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,2,0,1,0,1,-1,-1,-2,1], [-1,-1,2,1,-2,0,0,1,1,2], [-1,0,1,-1,1,2,-2,0,2,-1], [-1,0,1,2,0,-1,1,-2,1,-2], [-1,1,-1,0,2,-1,1,0,2,2], [-1,2,1,-2,-1,-2,0,1,0,-1], [0,-1,1,1,2,-2,-2,1,-1,0], [0,-1,2,-2,1,0,1,-2,-1,1]]
primitive: true
components: ["10.17.2.72"]
transpose: "10.17.2.44"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,8,-1,7,-10,-9,-4,-2,6,5], columns: [-2,1,9,7,-10,8,-4,-6,-3,5]}]
transpose_witness: {rows: [5,-6,-7,8,4,-2,3,-9,10,-1], columns: [-9,-7,4,-10,1,-2,-5,8,3,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
