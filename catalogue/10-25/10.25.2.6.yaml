format: 1
label: "10.25.2.6"
order: 10
weight: 25
max_entry: 2
representative: [[-2,-2,-2,-2,-2,-2,-1,0,0,0], [-2,-2,-1,0,2,2,2,-2,0,0], [-2,-1,2,2,0,0,-2,0,-2,-2], [-2,0,2,0,-2,2,0,1,2,2], [-2,2,0,-2,2,0,0,2,-2,1], [-2,2,0,1,0,-2,2,0,2,-2], [-1,2,-2,2,0,0,-2,-2,0,2], [0,-2,0,2,2,-2,0,2,1,2], [0,0,-2,0,1,2,-2,2,2,-2], [0,0,-2,2,-2,1,2,2,-2,0]]
primitive: true
components: ["10.25.2.6"]
transpose: "10.25.2.5"
cardinality: "1725980926279680000"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [5,-8,-3,-10,1,-7,-6,-2,-9,-4], columns: [4,-2,9,1,-5,-8,-10,-6,3,-7]}, {rows: [2,-1,9,-6,-8,4,10,5,-3,-7], columns: [-6,-5,-7,8,2,1,3,-4,10,-9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
