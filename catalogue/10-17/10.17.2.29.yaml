format: 1
label: "10.17.2.29"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-2,2,0,1,1,1,1,-1,0], [-2,2,-1,-1,0,0,1,2,1,-1], [-1,0,1,2,-1,1,-2,0,2,-1], [-1,1,-1,2,0,0,-1,1,-2,2], [-1,1,0,-1,1,2,0,-2,1,2], [-1,1,0,1,2,-1,0,-2,-1,-2], [-1,1,2,0,-2,-2,1,-1,0,1], [0,-1,-1,2,1,-1,2,0,2,1], [0,0,-1,1,-2,2,2,-1,-1,-1]]
primitive: true
components: ["10.17.2.29"]
transpose: "10.17.2.31"
cardinality: "1725980926279680000"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [4,9,5,-1,-3,7,-6,10,-2,-8], columns: [-4,-9,7,1,-6,5,-3,10,2,-8]}, {rows: [2,1,-3,9,-5,-6,-7,-8,4,-10], columns: [2,1,-3,9,-5,-6,-7,-8,4,-10]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
