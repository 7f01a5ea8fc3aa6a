format: 1
label: "10.17.2.62"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,1,2,-1,0,1,-2,0,-1,1], [-1,0,0,2,2,-2,-1,1,1,1], [-1,0,1,-1,1,0,2,-2,2,1], [-1,1,-1,2,-2,1,1,0,0,2], [-1,1,1,0,-2,-1,0,1,2,-2], [-1,2,-1,1,1,0,0,-2,-1,-2], [0,-2,1,2,0,2,-1,-1,1,-1], [0,-1,2,1,-1,-2,1,-1,-2,0]]
primitive: true
components: ["10.17.2.62"]
transpose: "10.17.2.48"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,-3,2,6,-1,-4,-9,10,7,-8], columns: [-7,-9,8,-5,4,-10,1,-3,2,6]}]
transpose_witness: {rows: [3,-9,-6,-8,-5,4,-2,7,-1,10], columns: [-10,-3,1,6,8,-9,-7,-5,-2,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
