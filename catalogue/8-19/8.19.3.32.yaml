format: 1
label: "8.19.3.32"
order: 8
weight: 19
max_entry: 3
representative: [[-3,-2,-2,-1,-1,0,0,0], [-2,1,1,0,2,-2,-2,-1], [-2,2,2,-1,-1,1,2,0], [-1,-2,2,2,1,1,0,2], [-1,2,-2,3,0,1,0,0], [0,-1,0,0,2,2,1,-3], [0,-1,1,2,-2,-2,1,-2], [0,0,-1,0,2,-2,3,1]]
primitive: true
components: ["8.19.3.32"]
transpose: "8.19.3.33"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,-4,7,2,-8,-1,-3,5], columns: [8,-5,-6,-7,2,3,4,-1]}, {rows: [5,7,4,-3,-1,8,-2,-6], columns: [-4,3,-2,1,-6,5,8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
