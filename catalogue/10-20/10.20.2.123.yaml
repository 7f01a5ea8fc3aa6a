format: 1
label: "10.20.2.123"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-1,0,1,2,-2,-2,-1,-1,0], [-2,-1,0,2,1,1,2,1,2,0], [-2,2,0,0,0,2,0,0,-2,-2], [-1,0,2,-2,1,1,-1,2,0,2], [-1,0,2,1,-2,0,1,-2,-1,2], [-1,2,0,-2,1,-1,1,-2,2,0], [-1,2,0,1,-2,-2,-1,2,1,0], [0,-1,2,-1,0,-2,2,1,-1,-2], [0,-1,2,0,-1,1,-2,-1,2,-2]]
primitive: true
components: ["10.20.2.123"]
transpose: "10.20.2.22"
cardinality: "1725980926279680000"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-4,-7,-8,1,9,10,2,3,-5,-6], columns: [2,-1,-10,6,-9,-4,-8,7,5,3]}, {rows: [1,3,2,4,6,5,8,7,10,9], columns: [1,2,3,5,4,-9,-7,-8,-6,10]}]
transpose_witness: {rows: [3,-10,-6,7,-2,-4,8,-9,-5,1], columns: [-9,-10,1,-6,-5,-4,-8,-2,-7,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
