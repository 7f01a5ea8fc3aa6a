format: 1
label: "8.16.3.64"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,1,0,2,2,-1,-1,-1], [-1,1,0,-1,2,1,2,2], [-1,1,3,-1,-1,-1,-1,1], [-1,2,0,1,-2,2,1,-1], [0,-2,2,2,0,0,2,0], [0,-1,1,0,1,3,-2,0], [0,0,-1,2,-1,0,-1,3]]
primitive: true
components: ["8.16.3.64"]
transpose: "8.16.3.86"
cardinality: "17757005414400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [7,5,-2,-4,3,-6,8,-1], columns: [-6,7,-3,2,-5,8,-4,1]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
