format: 1
label: "10.20.2.72"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-1,-1,-1,-1,0], [-2,1,2,-1,0,-2,0,1,1,-2], [-2,2,0,1,-1,1,2,-2,-1,0], [-1,-1,0,1,1,2,2,2,2,0], [-1,0,2,1,-2,1,-2,1,0,2], [-1,1,0,-2,2,2,-1,1,-2,0], [-1,2,-2,0,1,-1,-1,0,2,2], [0,-1,2,-2,1,0,1,-2,1,2], [0,0,0,0,0,-2,2,2,-2,2]]
primitive: true
components: ["10.20.2.72"]
transpose: "10.20.2.20"
cardinality: "1725980926279680000"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-10,-5,6,-4,2,8,7,-9,-3,1], columns: [7,8,10,-6,-9,5,-2,-1,4,-3]}, {rows: [1,2,-8,-4,5,9,-7,-3,6,10], columns: [2,1,3,5,4,9,8,7,6,10]}]
transpose_witness: {rows: [3,10,-7,-5,6,-1,4,8,9,-2], columns: [-6,-9,1,-3,8,-10,5,4,-7,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
