format: 1
label: "10.18.2.3"
order: 10
weight: 18
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,0,0,0,0], [-2,-2,1,1,2,2,0,0,0,0], [-2,1,0,2,-2,0,-2,-1,0,0], [-2,2,0,0,1,-1,2,0,-2,0], [-1,0,2,0,0,-2,0,2,2,-1], [-1,2,0,-2,0,2,0,0,2,1], [0,-1,2,0,-2,0,2,-1,0,2], [0,0,-2,2,0,0,1,2,1,2], [0,0,-1,1,0,0,2,-2,2,-2], [0,0,0,0,-2,2,1,2,-1,-2]]
primitive: true
components: ["10.18.2.3"]
transpose: "10.18.2.11"
cardinality: "1725980926279680000"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [8,-9,7,-10,6,-5,-3,-1,2,4], columns: [-10,-8,-4,3,-7,-9,5,2,6,1]}, {rows: [-1,-2,6,4,-7,3,-5,-8,-9,10], columns: [-2,-1,-3,-4,-6,-5,-9,-10,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
