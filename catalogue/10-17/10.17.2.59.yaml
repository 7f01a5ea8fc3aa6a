format: 1
label: "10.17.2.59"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,1,1,2,-2,0,-1,1,0,1], [-1,0,1,-2,1,2,-1,0,1,2], [-1,0,1,1,2,-1,0,-2,-2,1], [-1,1,-1,1,0,1,2,-2,2,0], [-1,1,0,0,2,-2,-1,1,2,-1], [-1,2,1,-2,-1,0,0,-1,-1,-2], [0,-2,2,1,0,1,-1,-1,1,-2], [0,-1,2,-1,-1,-2,2,0,1,1]]
primitive: true
components: ["10.17.2.59"]
transpose: "10.17.2.70"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,-7,-10,-1,6,-5,2,9,-8,3], columns: [-6,-10,4,-3,7,1,-5,-9,8,2]}]
transpose_witness: {rows: [5,-6,9,-1,-7,2,-10,8,3,4], columns: [-7,-5,3,8,1,-2,-4,10,9,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
