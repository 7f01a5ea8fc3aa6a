format: 1
label: "10.17.2.76"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,2,1,0,-2,0,-1,1,-1,1], [-1,-1,1,2,1,2,-2,-1,0,0], [-1,-1,2,1,0,-2,1,0,2,1], [-1,1,0,-1,2,0,1,-2,-1,2], [-1,1,1,-2,0,1,0,-1,2,-2], [-1,2,-2,2,1,-1,0,0,1,-1], [0,0,-1,-1,1,1,-1,2,2,2], [0,0,-1,1,-2,2,2,-1,1,1]]
primitive: true
components: ["10.17.2.76"]
transpose: "10.17.2.77"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [9,5,7,10,-2,8,-3,-6,-1,-4], columns: [-9,-10,-8,-5,4,7,-6,3,1,2]}]
transpose_witness: {rows: [2,4,-3,5,9,-10,-6,-1,8,7], columns: [-8,1,-3,2,5,-6,4,-7,-10,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
