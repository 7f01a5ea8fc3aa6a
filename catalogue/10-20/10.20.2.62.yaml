format: 1
label: "10.20.2.62"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-1,-1,-1,-1,0], [-2,1,2,-2,1,-1,0,0,1,-2], [-2,2,0,1,-1,-1,-1,2,0,2], [-1,-1,0,1,1,2,2,2,2,0], [-1,0,2,-1,0,2,1,-1,-2,2], [-1,1,0,2,-2,0,2,-1,-1,-2], [-1,2,-2,0,1,2,-1,-2,1,0], [0,-1,2,1,-2,1,-2,-1,2,0], [0,0,0,0,0,-2,2,-2,2,2]]
primitive: true
components: ["10.20.2.62"]
transpose: "10.20.2.129"
cardinality: "1725980926279680000"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-10,5,6,8,-2,-3,9,-4,-7,1], columns: [-6,-8,10,9,7,1,-5,2,-4,-3]}, {rows: [-1,2,-3,7,5,-6,4,9,8,-10], columns: [-4,-5,-3,-1,-2,9,8,7,6,-10]}]
transpose_witness: {rows: [3,2,5,4,1,-10,9,-6,-8,7], columns: [1,-3,-6,-9,8,-4,2,5,-7,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
