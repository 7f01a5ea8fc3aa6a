format: 1
label: "10.20.2.16"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-2,0,0,0,0], [-2,1,0,0,1,2,-2,-2,-1,-1], [-2,1,2,-1,0,0,-1,2,1,2], [-1,0,0,2,-1,2,2,-1,2,1], [-1,0,2,1,-2,0,1,1,-2,-2], [-1,2,-2,0,1,0,1,2,1,-2], [-1,2,0,-1,0,-2,2,-2,-1,1], [0,-1,0,-1,2,2,2,1,-2,1], [0,-1,2,-2,1,0,1,-1,2,-2]]
primitive: true
components: ["10.20.2.16"]
transpose: "10.20.2.71"
cardinality: "1725980926279680000"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-1,-2,8,7,-9,-10,4,3,-5,-6], columns: [-2,-1,-3,-5,-4,-6,-7,8,9,-10]}, {rows: [-2,1,6,-9,-7,-3,5,-10,4,8], columns: [5,4,-6,-2,-1,3,10,9,-8,-7]}]
transpose_witness: {rows: [3,-10,-4,9,7,-2,-8,5,-1,-6], columns: [-10,-6,1,-4,7,5,-3,9,8,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
