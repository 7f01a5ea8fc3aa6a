format: 1
label: "10.20.2.91"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,1,1,2,-2,-1,-1,0,0], [-2,0,1,1,0,1,2,2,-2,-1], [-2,2,-1,0,1,2,-2,-1,0,-1], [-1,0,0,2,-1,1,2,-2,2,1], [-1,0,2,-1,0,1,-1,2,2,2], [-1,2,-2,0,1,-2,1,1,0,2], [-1,2,2,-1,-2,-2,0,-1,0,-1], [0,0,-1,2,-1,-1,-1,2,2,-2], [0,0,0,-2,2,0,2,0,2,-2]]
primitive: true
components: ["10.20.2.91"]
transpose: "10.20.2.61"
cardinality: "1725980926279680000"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-1,8,6,-7,-9,3,-4,2,-5,-10], columns: [-3,-2,-1,-4,-5,6,10,8,-9,7]}, {rows: [10,5,-4,3,-2,7,-6,-9,8,-1], columns: [-7,-9,10,-5,4,8,1,-6,2,-3]}]
transpose_witness: {rows: [2,6,-7,-1,-3,-10,-8,5,-4,9], columns: [-4,2,1,-8,-7,-6,9,-3,-5,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
