format: 1
label: "10.17.2.45"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,1,0,2,0,1,-2,1,1,1], [-1,0,1,-1,2,1,0,-2,-1,2], [-1,0,1,2,-1,-2,2,-1,0,1], [-1,1,1,-2,1,-2,0,1,2,0], [-1,1,2,-1,-2,0,-1,0,-2,-1], [-1,2,-1,0,0,1,1,-2,1,-2], [0,-2,2,1,1,0,-1,-1,1,-2], [0,-1,1,-1,-2,2,1,0,2,1]]
primitive: true
components: ["10.17.2.45"]
transpose: "10.17.2.67"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,-7,-10,-1,6,-5,2,9,-8,3], columns: [-5,-10,8,-6,1,4,9,-3,-7,2]}]
transpose_witness: {rows: [3,-10,-2,-7,-8,4,5,9,-1,6], columns: [-9,-7,1,-6,-10,-5,8,-4,3,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
