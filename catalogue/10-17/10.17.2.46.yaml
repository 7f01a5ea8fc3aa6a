format: 1
label: "10.17.2.46"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,1,1,-1,0,2,-1,0,1,2], [-1,-1,1,2,2,-1,0,-1,2,0], [-1,0,2,1,-2,-2,0,1,-1,1], [-1,1,1,0,1,0,-2,-1,-2,-2], [-1,2,-2,2,0,0,1,-1,-1,1], [-1,2,0,-1,-1,-1,1,0,2,-2], [0,-1,1,1,-2,2,1,-2,0,-1], [0,0,-1,2,-1,1,-2,2,1,-1]]
primitive: true
components: ["10.17.2.46"]
transpose: "10.17.2.47"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [7,10,4,-3,-8,9,-1,5,-6,-2], columns: [-4,3,-2,1,-10,9,8,-7,-6,5]}]
transpose_witness: {rows: [5,9,4,-8,-2,-1,-6,3,-10,-7], columns: [-4,5,9,1,-2,10,8,-6,-3,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
