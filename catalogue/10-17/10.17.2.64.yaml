format: 1
label: "10.17.2.64"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,1,2,0,0,1,-2,-1,-1,-1], [-1,0,-1,2,2,1,-1,0,1,2], [-1,0,1,2,-1,-2,0,1,2,-1], [-1,1,0,-1,-2,2,1,0,2,1], [-1,1,1,-2,1,-2,0,1,0,2], [-1,2,-1,1,0,-1,2,-2,-1,0], [0,-2,2,1,-1,0,1,-1,-1,2], [0,-1,1,-1,2,0,1,-2,2,-1]]
primitive: true
components: ["10.17.2.64"]
transpose: "10.17.2.68"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,-7,-5,-8,3,-1,2,4,-10,9], columns: [-6,5,-9,-7,-2,1,4,-10,3,8]}]
transpose_witness: {rows: [4,9,-6,-1,8,3,-10,-5,-7,-2], columns: [-5,-4,7,1,-8,-9,6,10,3,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
