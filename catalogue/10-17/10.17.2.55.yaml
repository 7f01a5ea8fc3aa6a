format: 1
label: "10.17.2.55"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,1,1,1,0,0,-2,1,-1,2], [-1,0,1,-2,1,2,0,-1,2,1], [-1,0,1,1,-1,-2,2,0,2,1], [-1,1,-1,2,0,1,-1,0,2,-2], [-1,1,2,-1,-2,0,0,-1,-1,-2], [-1,2,-1,0,2,-1,1,-2,-1,0], [0,-2,2,1,2,-1,-1,-1,0,-1], [0,-1,0,2,-1,2,1,-2,-1,1]]
primitive: true
components: ["10.17.2.55"]
transpose: "10.17.2.73"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,-3,2,-9,-1,8,10,-6,4,-7], columns: [-7,-9,6,5,-4,-3,1,-10,2,8]}]
transpose_witness: {rows: [3,-10,-5,-8,-9,-1,-4,2,-7,-6], columns: [-7,-9,1,8,-5,-4,6,-3,-2,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
