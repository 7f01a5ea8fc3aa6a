format: 1
label: "10.18.4.258"
order: 10
weight: 18
max_entry: 4
representative: [[-4,-1,-1,0,0,0,0,0,0,0], [-1,2,2,-2,-1,-1,-1,-1,-1,0], [-1,2,2,2,1,1,1,1,1,0], [0,-3,3,0,0,0,0,0,0,0], [0,0,0,-2,-1,0,1,2,2,-2], [0,0,0,-2,2,1,0,-1,2,2], [0,0,0,-1,-1,3,1,1,-2,1], [0,0,0,-1,3,-1,1,1,-2,-1], [0,0,0,0,-1,-2,3,0,0,2], [0,0,0,0,0,-1,-2,3,0,2]]
primitive: true
components: ["10.18.4.258"]
transpose: "10.18.4.195"
cardinality: "1725980926279680000"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [1,3,2,4,-5,-6,-7,-8,-9,-10], columns: [1,2,3,-4,-5,-6,-7,-8,-9,-10]}, {rows: [-1,-3,-2,4,5,6,7,8,9,10], columns: [-1,-3,-2,4,5,6,7,8,9,10]}, {rows: [1,2,3,-4,5,6,7,8,9,10], columns: [1,3,2,4,5,6,7,8,9,10]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
