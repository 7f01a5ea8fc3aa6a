format: 1
label: "8.24.3.476"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,2,2,-2,1,-1,-1,0], [-2,1,-1,3,2,0,2,-1], [-1,0,1,3,-2,0,-3,0], [-1,1,1,0,-2,3,2,2], [0,-2,2,1,1,-2,1,3], [0,-2,3,0,0,1,1,-3], [0,-1,0,0,3,3,-2,1]]
primitive: true
components: ["8.24.3.476"]
transpose: "8.24.3.447"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [7,-6,-5,-8,3,2,-1,4], columns: [8,-3,2,-6,-7,4,5,-1]}, {rows: [4,3,-2,-1,6,-5,8,-7], columns: [-4,7,5,1,-3,8,-2,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
