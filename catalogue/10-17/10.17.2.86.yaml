format: 1
label: "10.17.2.86"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,1,-1,0,1,2,2,-1,0], [-2,2,1,0,-1,0,-2,1,1,-1], [-1,-1,0,2,2,-1,0,1,2,1], [-1,0,-1,2,1,2,0,-1,-1,-2], [-1,0,2,-1,2,0,-1,-2,-1,1], [-1,1,0,0,-1,1,2,-2,2,1], [-1,2,-1,1,0,-2,1,0,-2,1], [0,-1,1,2,-2,1,-1,0,-1,2], [0,-1,2,1,-1,-2,1,-1,0,-2]]
primitive: true
components: ["10.17.2.86"]
transpose: "10.17.2.87"
cardinality: "1725980926279680000"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [7,-3,2,10,-9,8,-1,-6,5,-4], columns: [-7,8,-9,-10,-6,5,1,-2,3,4]}, {rows: [4,5,9,-1,-2,8,10,-6,-3,-7], columns: [-4,-5,-9,1,2,-8,-10,6,3,7]}]
transpose_witness: {rows: [1,-8,-7,-3,4,-6,9,2,5,10], columns: [2,3,1,4,8,5,7,6,-10,-9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
