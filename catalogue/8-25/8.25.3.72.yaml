format: 1
label: "8.25.3.72"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,2,2,-1,-1,1,-2,-1], [-2,1,1,1,2,-2,3,-1], [-1,-2,2,3,1,1,-1,2], [-1,1,-1,-2,2,2,1,3], [-1,2,-3,3,-1,1,0,0], [0,-1,-1,0,3,2,-1,-3], [0,-1,1,0,-2,3,3,-1]]
primitive: true
components: ["8.25.3.72"]
transpose: "8.25.3.65"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [7,-5,-4,3,2,8,-1,-6], columns: [8,-5,-6,7,2,3,-4,-1]}, {rows: [6,4,-5,-2,3,-1,-8,7], columns: [-4,3,-2,1,-6,5,-8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
