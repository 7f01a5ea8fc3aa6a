format: 1
label: "8.15.3.11"
order: 8
weight: 15
max_entry: 3
representative: [[-3,-2,-1,-1,0,0,0,0], [-2,2,0,2,-1,-1,-1,0], [-1,1,0,1,2,2,2,0], [-1,1,3,-2,0,0,0,0], [0,-2,2,2,-1,0,1,-1], [0,-1,1,1,2,0,-2,2], [0,0,0,0,-2,3,-1,1], [0,0,0,0,-1,-1,2,3]]
primitive: true
components: ["8.15.3.11"]
transpose: "8.15.3.15"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,5,6,-1,-2,-3,8,-7], columns: [-3,4,1,-2,-7,8,5,-6]}, {rows: [7,3,-2,-8,-6,5,-1,4], columns: [-6,5,-8,7,-2,1,-4,3]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
