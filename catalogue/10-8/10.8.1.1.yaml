format: 1
label: "10.8.1.1"
order: 10
weight: 8
max_entry: 1
representative: [[-1,-1,-1,-1,-1,-1,-1,-1,0,0], [-1,-1,-1,-1,1,1,1,1,0,0], [-1,-1,1,1,-1,0,0,1,-1,-1], [-1,-1,1,1,1,0,0,-1,1,1], [-1,1,-1,1,0,-1,1,0,-1,1], [-1,1,0,0,-1,1,-1,1,1,1], [-1,1,0,0,1,1,-1,-1,-1,-1], [-1,1,1,-1,0,-1,1,0,1,-1], [0,0,-1,1,-1,1,1,-1,1,-1], [0,0,-1,1,1,-1,-1,1,1,-1]]
primitive: true
components: ["10.8.1.1"]
transpose: "10.8.1.1"
cardinality: "43149523156992000"
automorphism_group:
  order: "320"
  id: "320.1583"
  structure: "((C2 x C2 x C2 x C2) : C5) : C4"
  generators: [{rows: [3,4,-1,-2,5,10,9,-8,6,7], columns: [-4,-3,1,2,-8,9,10,5,-7,-6]}, {rows: [1,-2,-9,10,6,-5,-8,7,-4,3], columns: [7,6,5,8,4,1,2,3,-10,9]}]
transpose_witness: {rows: [1,2,-3,-4,5,10,9,-8,6,7], columns: [3,4,1,2,8,6,7,5,-10,-9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
