format: 1
label: "10.20.2.21"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-2,0,0,0,0], [-2,1,0,0,1,2,-2,-2,-1,-1], [-2,2,0,-1,1,0,1,2,-1,2], [-1,-1,2,0,0,2,1,2,1,-2], [-1,0,2,1,-2,0,2,-2,-1,1], [-1,1,0,2,-2,0,-2,1,2,1], [-1,2,0,-1,0,-2,1,-1,2,-2], [0,-1,2,-2,1,0,-1,-1,2,2], [0,0,-2,1,1,2,2,-1,2,1]]
primitive: true
components: ["10.20.2.21"]
transpose: "10.20.2.126"
cardinality: "1725980926279680000"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-1,-2,8,4,-5,-9,7,3,-6,-10], columns: [-2,-1,-3,-5,-4,-6,-9,10,-7,8]}, {rows: [-2,1,6,7,-10,-3,-4,-9,8,5], columns: [5,4,-6,-2,-1,3,8,-7,-10,9]}]
transpose_witness: {rows: [3,8,-10,6,-2,-1,9,7,-4,-5], columns: [-5,10,1,-9,-6,3,-4,-7,8,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
