format: 1
label: "8.22.3.38"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,0,0], [-2,1,-2,1,2,2,-2,0], [-2,2,0,2,-1,-1,2,-2], [-2,2,2,-2,-1,1,0,2], [-1,-1,3,1,3,-1,0,0], [0,-1,0,-1,1,3,3,-1], [0,-1,0,3,-1,1,1,3], [0,-1,2,1,-2,2,-2,-2]]
primitive: true
components: ["8.22.3.38"]
transpose: "8.22.3.48"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,3,-2,-8,7,-1,-5,4], columns: [-7,-6,8,-5,4,2,1,-3]}, {rows: [5,4,8,-2,-1,-7,6,-3], columns: [-3,-5,1,6,2,-4,-8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
