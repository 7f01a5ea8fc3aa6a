format: 1
label: "10.17.2.52"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,1,1,0,1,1,-2,0,-1,2], [-1,0,1,-1,0,1,2,-2,2,1], [-1,0,1,1,-1,-2,0,2,2,1], [-1,1,0,1,-2,2,-1,0,1,-2], [-1,1,2,-1,0,-2,0,-1,-1,-2], [-1,2,-2,2,1,-1,1,-1,0,0], [0,-2,1,2,2,0,-1,-1,1,-1], [0,-1,1,2,-2,0,1,-1,-2,1]]
primitive: true
components: ["10.17.2.52"]
transpose: "10.17.2.66"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [10,-4,-5,2,3,7,-6,-9,8,-1], columns: [9,-4,5,2,-3,-10,8,-7,-1,6]}]
transpose_witness: {rows: [6,-3,10,1,-2,4,9,8,5,-7], columns: [7,5,-6,-2,-3,-4,1,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
