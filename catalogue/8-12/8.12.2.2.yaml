format: 1
label: "8.12.2.2"
order: 8
weight: 12
max_entry: 2
representative: [[-2,-2,-2,0,0,0,0,0], [-2,0,2,-2,0,0,0,0], [-1,0,1,2,-2,-1,-1,0], [-1,1,0,1,0,1,2,-2], [-1,1,0,1,2,1,-2,0], [-1,2,-1,0,0,-1,1,2], [0,-1,1,1,0,2,1,2], [0,-1,1,1,2,-2,1,0]]
primitive: true
components: ["8.12.2.2"]
transpose: "8.12.2.7"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.3"
  structure: "D8"
  generators: [{rows: [-1,2,3,7,8,-6,4,5], columns: [-3,-2,-1,4,5,7,6,-8]}, {rows: [2,1,6,5,4,3,-8,-7], columns: [1,4,-3,2,-8,6,-7,-5]}]
transpose_witness: {rows: [5,-4,6,-3,1,7,2,8], columns: [3,-5,-8,-2,4,7,6,-1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
