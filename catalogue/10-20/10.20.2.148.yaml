format: 1
label: "10.20.2.148"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,-1,-1,0,0], [-2,-2,0,2,0,1,1,2,-1,-1], [-2,0,2,0,1,-1,-1,1,2,2], [-2,2,0,2,0,-1,-1,-2,-1,-1], [-1,0,-1,0,2,2,2,-2,1,1], [-1,1,1,-1,-2,0,2,0,-2,2], [-1,1,1,-1,-2,2,0,0,2,-2], [-1,2,-1,-2,2,0,0,2,-1,-1], [0,-1,2,-1,1,-2,2,-1,0,-2], [0,-1,2,-1,1,2,-2,-1,-2,0]]
primitive: true
components: ["10.20.2.148"]
transpose: "10.20.2.147"
cardinality: "1725980926279680000"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [8,-4,-5,2,3,-9,-10,-1,6,7], columns: [-8,4,-5,-2,3,9,10,1,-6,-7]}, {rows: [1,2,3,4,5,7,6,8,10,9], columns: [1,2,3,4,5,7,6,8,10,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
