format: 1
label: "10.20.2.132"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-1,0,1,2,-2,-2,-1,-1,0], [-2,-1,0,2,1,1,2,1,2,0], [-2,2,1,-1,0,2,-1,-2,1,0], [-2,2,1,0,-1,-1,1,2,-2,0], [0,-2,2,0,0,2,0,0,-2,-2], [0,-1,2,-2,1,0,-1,2,1,2], [0,-1,2,1,-2,-1,1,-2,0,2], [0,0,-1,-1,2,1,2,-1,-2,2], [0,0,-1,2,-1,2,-2,1,-1,2]]
primitive: true
components: ["10.20.2.132"]
transpose: "10.20.2.112"
cardinality: "1725980926279680000"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-6,10,9,7,8,1,-5,-4,-2,-3], columns: [-10,3,-2,-9,6,-4,7,-8,5,1]}, {rows: [1,3,2,5,4,6,8,7,10,9], columns: [1,2,3,5,4,-9,-7,-8,-6,10]}]
transpose_witness: {rows: [1,-2,-6,8,-3,4,7,-9,5,-10], columns: [4,5,3,2,1,-6,-8,-7,10,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
