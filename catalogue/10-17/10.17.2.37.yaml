format: 1
label: "10.17.2.37"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,0,2,1,-1,0,-1,1,1,2], [-1,0,1,2,0,1,-1,-2,-1,-2], [-1,1,0,-2,2,2,-1,-1,0,1], [-1,1,1,-1,1,-2,0,0,2,-2], [-1,2,-1,0,-2,1,2,-1,1,0], [-1,2,-1,1,1,-2,0,0,-2,1], [0,-1,-1,2,2,0,1,-1,2,1], [0,-1,2,-1,0,-1,2,-2,-1,1]]
primitive: true
components: ["10.17.2.37"]
transpose: "10.17.2.41"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,10,-1,-7,-9,-8,4,6,5,-2], columns: [-3,-10,1,5,-4,-9,-8,7,6,2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
