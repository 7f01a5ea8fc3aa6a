format: 1
label: "10.20.2.158"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,-1,-1,0,0], [-2,-2,2,2,-1,-1,1,1,0,0], [-2,2,-1,1,-2,2,0,0,-1,-1], [-2,2,-1,1,2,-2,0,0,1,1], [-1,-1,0,0,2,2,-1,1,-2,2], [-1,-1,0,0,2,2,1,-1,2,-2], [-1,1,2,-2,0,0,-2,2,1,-1], [-1,1,2,-2,0,0,2,-2,-1,1], [0,0,-1,-1,-1,1,2,2,2,2], [0,0,-1,-1,1,-1,2,2,-2,-2]]
primitive: true
components: ["10.20.2.158"]
transpose: "10.20.2.153"
cardinality: "43149523156992000"
automorphism_group:
  order: "320"
  id: "320.1583"
  structure: "((C2 x C2 x C2 x C2) : C5) : C4"
  generators: [{rows: [3,4,1,2,8,7,5,6,9,-10], columns: [1,-2,5,-6,3,-4,9,10,8,7]}, {rows: [1,-2,7,8,10,9,-3,-4,5,6], columns: [4,3,1,2,7,8,6,5,10,-9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
