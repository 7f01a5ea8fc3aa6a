format: 1
label: "8.25.3.50"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,1,3,-2,1,1,0,0], [-2,1,-1,3,1,1,-2,-2], [-1,1,-1,1,-2,3,2,2], [-1,1,-1,1,3,-2,2,2], [-1,2,1,1,-3,-3,0,0], [0,-2,2,2,0,0,-2,3], [0,-2,2,2,0,0,3,-2]]
primitive: true
components: ["8.25.3.50"]
transpose: "8.25.3.29"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}, {rows: [1,2,3,5,4,6,7,8], columns: [1,2,3,4,6,5,7,8]}, {rows: [1,2,3,4,5,6,8,7], columns: [1,2,3,4,5,6,8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
