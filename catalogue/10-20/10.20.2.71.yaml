format: 1
label: "10.20.2.71"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-1,-1,-1,-1,0], [-2,1,2,-1,0,-2,0,1,1,-2], [-2,2,0,-1,1,2,1,-2,-1,0], [-1,-1,0,1,1,2,2,2,2,0], [-1,0,2,1,-2,0,1,1,-2,2], [-1,1,0,2,-2,1,-2,-1,2,0], [-1,2,-2,0,1,-1,-1,2,0,2], [0,-1,2,-2,1,1,-2,0,1,2], [0,0,0,0,0,-2,2,-2,2,2]]
primitive: true
components: ["10.20.2.71"]
transpose: "10.20.2.16"
cardinality: "1725980926279680000"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-10,-5,9,7,2,8,-4,-6,-3,1], columns: [7,9,10,-6,-8,4,-1,5,-2,-3]}, {rows: [1,2,-8,-4,5,9,-7,-3,6,10], columns: [2,1,3,5,4,8,9,6,7,10]}]
transpose_witness: {rows: [3,10,-7,-4,6,-2,5,9,8,-1], columns: [-9,-6,1,-3,8,-10,5,-7,4,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
