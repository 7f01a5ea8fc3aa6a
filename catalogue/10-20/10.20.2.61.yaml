format: 1
label: "10.20.2.61"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-1,-1,-1,-1,0], [-2,1,0,0,1,-1,1,2,2,-2], [-2,2,2,-1,-1,-1,0,-2,-1,0], [-1,-1,2,2,-2,2,1,1,0,0], [-1,0,0,-1,2,2,2,-1,1,2], [-1,1,0,-1,1,2,-2,2,-2,0], [-1,2,-2,2,-1,0,-1,0,1,2], [0,-1,2,-1,0,-1,-2,1,2,2], [0,0,0,0,0,-2,2,2,-2,2]]
primitive: true
components: ["10.20.2.61"]
transpose: "10.20.2.91"
cardinality: "1725980926279680000"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-10,7,5,6,-3,-4,-2,-9,8,1], columns: [-6,7,10,-9,8,1,-2,-5,4,-3]}, {rows: [-10,-7,4,-3,6,-5,2,-9,8,1], columns: [8,-9,10,7,-6,5,-4,-1,2,-3]}]
transpose_witness: {rows: [3,2,-8,-1,-9,-6,-5,-4,7,10], columns: [-4,1,-5,-9,8,2,-3,-7,10,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
