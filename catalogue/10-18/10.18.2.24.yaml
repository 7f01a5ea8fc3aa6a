format: 1
label: "10.18.2.24"
order: 10
weight: 18
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,0,0,0,0], [-2,-1,0,2,0,2,-2,-1,0,0], [-2,0,2,0,1,-1,0,2,-2,0], [-1,-1,2,-1,1,1,2,-1,2,0], [-1,1,-2,1,1,1,2,1,0,-2], [-1,1,-1,1,2,-2,0,-1,1,2], [-1,1,1,1,-2,-2,0,-1,1,-2], [-1,2,0,-1,-1,1,-1,2,2,1], [-1,2,0,-1,-1,1,1,-2,-2,1], [0,-1,0,2,-2,0,2,1,0,2]]
primitive: true
components: ["10.18.2.24"]
transpose: "10.18.2.14"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-2,1,-10,-5,4,9,8,-7,-6,3], columns: [4,6,-7,-1,-8,-2,3,5,10,-9]}]
transpose_witness: {rows: [9,8,-2,-7,5,-10,1,4,-6,3], columns: [9,-8,-4,3,-6,-7,-10,-5,2,-1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
