format: 1
label: "10.17.2.63"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,1,2,0,-1,0,-2,1,-1,1], [-1,0,-1,2,1,2,-1,0,2,1], [-1,0,1,2,-2,-1,2,-1,1,0], [-1,1,0,-1,2,-2,1,0,1,2], [-1,1,1,-2,0,1,0,-1,2,-2], [-1,2,-1,1,1,0,0,-2,-2,-1], [0,-2,2,1,2,-1,-1,-1,0,-1], [0,-1,1,-1,0,2,1,-2,-1,2]]
primitive: true
components: ["10.17.2.63"]
transpose: "10.17.2.75"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,9,-1,7,-8,10,-4,5,-2,-6], columns: [-3,7,1,9,-8,-10,-2,5,-4,6]}]
transpose_witness: {rows: [4,10,-9,-3,-2,8,1,-6,5,-7], columns: [7,-4,-5,1,-8,-9,6,10,-3,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
