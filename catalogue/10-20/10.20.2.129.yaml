format: 1
label: "10.20.2.129"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-1,0,1,2,-2,-2,-1,-1,0], [-2,-1,0,2,1,1,2,1,2,0], [-2,2,1,-1,0,-1,2,1,-2,0], [-2,2,1,0,-1,2,-2,-1,1,0], [0,-2,2,0,0,2,0,0,-2,-2], [0,-1,2,-2,1,0,-1,2,1,2], [0,-1,2,1,-2,-1,1,-2,0,2], [0,0,-1,-1,2,2,1,-2,-1,2], [0,0,-1,2,-1,1,-1,2,-2,2]]
primitive: true
components: ["10.20.2.129"]
transpose: "10.20.2.62"
cardinality: "1725980926279680000"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-6,9,10,7,8,1,-4,-5,-2,-3], columns: [-10,3,-2,-9,6,-5,8,-7,4,1]}, {rows: [1,3,2,5,4,6,8,7,10,9], columns: [1,2,3,5,4,-9,-7,-8,-6,10]}]
transpose_witness: {rows: [1,7,-2,-6,8,-3,-9,5,-4,10], columns: [5,2,1,4,3,-8,10,-9,7,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
