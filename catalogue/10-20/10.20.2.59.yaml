format: 1
label: "10.20.2.59"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-1,-1,-1,-1,0], [-2,0,2,-1,1,0,1,1,2,-2], [-2,2,0,2,-2,-1,1,1,-1,0], [-1,1,-2,0,2,1,0,2,1,2], [-1,1,0,-1,1,2,2,-2,-2,0], [-1,1,0,1,-1,2,-2,-2,2,0], [-1,1,2,-2,0,-1,-2,0,-1,2], [0,-2,2,1,-1,2,1,1,0,2], [0,0,0,0,0,-2,2,-2,2,2]]
primitive: true
components: ["10.20.2.59"]
transpose: "10.20.2.19"
cardinality: "1725980926279680000"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [10,-6,-9,-7,8,2,4,-5,3,-1], columns: [6,-9,-10,8,-7,-1,5,-4,2,3]}, {rows: [1,-2,-5,4,-3,-6,7,9,8,10], columns: [5,4,3,2,1,-7,-6,-9,-8,10]}]
transpose_witness: {rows: [3,-10,-8,-5,-6,-2,1,-9,7,-4], columns: [5,-3,1,-8,-9,10,-7,-6,-2,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
