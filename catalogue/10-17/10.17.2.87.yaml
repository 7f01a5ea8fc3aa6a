format: 1
label: "10.17.2.87"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,1,-1,0,1,2,2,-1,0], [-2,2,1,0,-1,0,-2,1,1,-1], [-1,-1,2,0,1,1,0,-2,2,1], [-1,0,-1,2,1,2,0,-1,-1,-2], [-1,0,1,1,2,-2,-1,0,-2,1], [-1,1,0,2,-2,-1,2,-1,0,1], [-1,2,-2,-1,2,0,1,0,1,1], [0,-1,-1,2,0,1,-1,2,1,2], [0,-1,0,1,1,-2,1,1,2,-2]]
primitive: true
components: ["10.17.2.87"]
transpose: "10.17.2.86"
cardinality: "1725980926279680000"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [5,-6,-10,-7,-1,2,4,9,-8,3], columns: [-6,10,-4,3,8,1,9,-5,-7,-2]}, {rows: [3,8,-1,7,-10,-9,-4,-2,6,5], columns: [-2,1,7,-9,-8,10,-3,5,4,-6]}]
transpose_witness: {rows: [3,1,2,4,6,8,7,5,-10,-9], columns: [1,8,-4,5,9,-6,-3,-2,7,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
