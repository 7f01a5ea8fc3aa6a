format: 1
label: "8.24.3.487"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,2,2,-1,0,-2,-1,-1], [-2,0,1,2,2,3,-1,1], [-1,1,0,2,-2,-1,2,3], [-1,2,-2,0,1,1,3,-2], [0,-2,3,-1,1,0,3,0], [0,-1,-1,2,3,-3,0,0], [0,-1,1,3,-2,0,0,-3]]
primitive: true
components: ["8.24.3.487"]
transpose: "8.24.3.354"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [7,-3,2,-5,4,-8,-1,6], columns: [6,-5,-4,3,2,-1,8,-7]}, {rows: [6,5,4,-3,-2,-1,8,-7], columns: [-7,-3,2,-5,4,8,1,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
