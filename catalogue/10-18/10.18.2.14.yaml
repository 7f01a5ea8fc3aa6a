format: 1
label: "10.18.2.14"
order: 10
weight: 18
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,0,0,0,0], [-2,-2,1,2,1,1,-1,-1,-1,0], [-2,2,-1,0,1,1,-1,1,1,-2], [-1,-1,2,0,0,0,2,2,2,0], [-1,1,-1,1,-2,2,2,-1,0,1], [-1,1,0,0,2,-2,2,-2,0,0], [-1,1,1,-2,1,1,0,1,-2,2], [-1,1,1,0,-1,-1,-2,-1,2,2], [-1,1,1,1,-2,-2,0,1,-2,-1], [0,0,-2,2,1,-1,0,2,0,2]]
primitive: true
components: ["10.18.2.14"]
transpose: "10.18.2.24"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-6,5,9,-10,-2,1,8,-7,-3,4], columns: [5,-6,-8,7,-1,2,-4,3,-10,9]}]
transpose_witness: {rows: [9,10,-7,-8,3,-1,2,-6,-5,-4], columns: [-8,9,-4,7,2,-3,-10,-5,6,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
