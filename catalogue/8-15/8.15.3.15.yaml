format: 1
label: "8.15.3.15"
order: 8
weight: 15
max_entry: 3
representative: [[-3,-2,-1,-1,0,0,0,0], [-2,2,1,1,-2,-1,0,0], [-1,0,0,3,2,1,0,0], [-1,2,1,-2,2,1,0,0], [0,-1,2,0,-1,2,-2,-1], [0,-1,2,0,0,0,3,-1], [0,-1,2,0,1,-2,-1,2], [0,0,0,0,-1,2,1,3]]
primitive: true
components: ["8.15.3.15"]
transpose: "8.15.3.11"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [-6,5,-8,7,-2,1,-4,3], columns: [7,3,-2,-8,-6,5,-1,4]}, {rows: [-3,4,1,-2,-7,8,5,-6], columns: [4,5,6,-1,-2,-3,8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
