format: 1
label: "10.18.2.28"
order: 10
weight: 18
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,0,0,0,0], [-2,-1,1,1,0,2,-2,-1,-1,-1], [-2,1,-1,1,2,0,2,-1,-1,1], [-1,-2,2,1,1,-1,1,1,2,0], [-1,1,-1,1,-2,2,1,1,2,0], [-1,1,1,-2,1,1,-1,2,0,2], [-1,1,1,0,-1,-1,1,2,-2,-2], [-1,1,1,1,-2,-2,-1,-1,0,2], [-1,2,0,-1,1,-1,-1,-1,2,-2], [0,0,-2,2,1,-1,-2,2,0,0]]
primitive: true
components: ["10.18.2.28"]
transpose: "10.18.2.32"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [10,-3,2,6,8,-4,9,-5,-7,-1], columns: [7,-8,-4,3,6,-5,-1,2,10,-9]}]
transpose_witness: {rows: [9,6,-5,-3,4,2,-1,7,8,10], columns: [-5,7,-9,-4,3,2,8,10,-6,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
