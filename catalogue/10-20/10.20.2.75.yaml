format: 1
label: "10.20.2.75"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,1,1,2,-2,-1,-1,0,0], [-2,0,-1,2,1,2,1,2,-1,0], [-2,2,1,-2,1,0,1,0,1,-2], [-1,0,2,0,-1,1,2,-2,-1,2], [-1,0,2,1,-2,1,-2,1,2,0], [-1,2,-2,2,-1,-1,0,-2,1,0], [-1,2,0,-1,0,-1,-2,1,-2,2], [0,0,-1,-1,2,2,-1,-1,2,2], [0,0,0,0,0,-2,2,2,2,2]]
primitive: true
components: ["10.20.2.75"]
transpose: "10.20.2.96"
cardinality: "1725980926279680000"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-1,7,3,-4,-9,6,2,-8,-5,-10], columns: [-4,-2,-5,-1,-3,8,-9,6,-7,-10]}, {rows: [10,5,-6,-8,-2,3,-9,4,7,-1], columns: [-7,-10,6,-9,-8,-3,1,5,4,2]}]
transpose_witness: {rows: [2,1,6,-5,7,8,-3,-4,9,10], columns: [2,1,-7,-8,-4,3,5,6,10,-9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
