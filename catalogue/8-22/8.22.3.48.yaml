format: 1
label: "8.22.3.48"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-2,-1,0,0,0], [-3,1,2,2,-1,-1,-1,-1], [-1,-2,0,2,3,0,0,2], [-1,1,2,-2,1,-1,3,1], [-1,2,-1,-1,3,1,-1,-2], [-1,2,-1,1,-1,3,1,2], [0,-2,2,0,0,3,1,-2], [0,0,-2,2,0,-1,3,-2]]
primitive: true
components: ["8.22.3.48"]
transpose: "8.22.3.38"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [3,5,-1,-6,-2,4,8,-7], columns: [-5,-4,-8,2,1,7,-6,3]}, {rows: [8,4,7,-2,6,-5,-3,-1], columns: [-7,8,-4,3,6,-5,1,-2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
