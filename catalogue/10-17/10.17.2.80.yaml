format: 1
label: "10.17.2.80"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,2,1,1,-2,0,-1,0,-1,-1], [-1,-1,2,1,0,-2,0,1,1,2], [-1,0,2,-2,1,1,0,-2,-1,1], [-1,1,-1,0,-1,2,1,0,2,2], [-1,1,-1,2,2,-1,1,-2,0,0], [-1,1,0,-1,2,0,-2,1,2,-1], [0,-2,1,2,0,2,-1,-1,1,-1], [0,0,-1,1,1,1,-2,1,-2,2]]
primitive: true
components: ["10.17.2.80"]
transpose: "10.17.2.57"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [7,9,-5,-8,3,10,-1,4,-2,-6], columns: [-4,8,-5,1,3,-7,6,-2,10,-9]}]
transpose_witness: {rows: [3,10,-6,-1,-2,9,8,4,5,7], columns: [-4,-5,1,7,-3,-9,6,10,2,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
