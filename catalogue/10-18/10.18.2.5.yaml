format: 1
label: "10.18.2.5"
order: 10
weight: 18
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,0,0,0,0], [-2,-2,1,1,2,2,0,0,0,0], [-2,2,-2,2,0,0,-1,-1,0,0], [-2,2,1,-1,0,0,2,2,0,0], [-1,0,2,0,-2,0,-2,0,-2,-1], [-1,0,2,0,0,-2,0,-2,2,1], [0,-1,0,2,-2,0,2,0,-1,2], [0,-1,0,2,0,-2,0,2,1,-2], [0,0,0,0,-2,2,1,-1,2,-2], [0,0,0,0,-1,1,-2,2,2,2]]
primitive: true
components: ["10.18.2.5"]
transpose: "10.18.2.5"
cardinality: "1725980926279680000"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [3,4,-1,-2,-7,-8,5,6,10,-9], columns: [-2,1,-4,3,7,8,-5,-6,10,-9]}, {rows: [1,2,3,4,6,5,8,7,-9,-10], columns: [1,2,3,4,6,5,8,7,-9,-10]}]
transpose_witness: {rows: [1,3,-2,-4,7,8,5,6,9,10], columns: [3,1,4,2,5,6,-7,-8,10,-9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
