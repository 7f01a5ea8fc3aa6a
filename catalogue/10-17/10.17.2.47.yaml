format: 1
label: "10.17.2.47"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,1,1,-1,0,2,-1,0,1,2], [-1,-1,2,1,2,-2,0,-1,0,1], [-1,0,1,2,-1,0,-2,1,1,-2], [-1,1,0,2,-2,0,1,-1,-2,1], [-1,2,-2,1,1,-1,1,0,2,0], [-1,2,1,-2,0,-1,0,-1,-1,-2], [0,-1,1,0,-1,1,2,-2,2,-1], [0,0,-1,1,2,2,-1,-2,-1,-1]]
primitive: true
components: ["10.17.2.47"]
transpose: "10.17.2.46"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [9,7,-6,-10,-8,3,-2,5,-1,4], columns: [-9,-7,8,10,-6,5,2,-3,1,-4]}]
transpose_witness: {rows: [4,-5,-9,-1,2,-8,10,7,3,6], columns: [-6,-5,8,3,1,-7,-10,-4,2,-9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
