format: 1
label: "8.22.3.4"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,0,0], [-3,1,1,1,2,2,-1,-1], [-1,1,-2,2,-1,1,1,3], [-1,1,1,-1,2,-2,3,1], [-1,1,3,1,-3,-1,0,0], [-1,3,-2,-2,-1,-1,-1,-1], [0,0,-1,1,-1,1,3,-3], [0,0,-1,3,1,-3,-1,-1]]
primitive: true
components: ["8.22.3.4"]
transpose: "8.22.3.3"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [7,4,-6,-2,-8,3,-1,5], columns: [-7,8,-4,3,-6,5,1,-2]}, {rows: [-7,3,-2,-6,-8,4,1,5], columns: [-8,7,6,-5,4,-3,-2,1]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
