format: 1
label: "8.24.3.58"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,1,1,1,3,-1,-1,-1], [-2,2,2,-2,-2,0,0,2], [-1,1,-1,1,1,3,3,1], [-1,1,0,3,-3,0,0,-2], [0,-2,2,2,0,-2,2,2], [0,-2,3,0,0,3,-1,-1], [0,0,-1,2,0,1,-3,3]]
primitive: true
components: ["8.24.3.58"]
transpose: "8.24.3.136"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [7,4,-6,-2,8,3,-1,-5], columns: [-6,-3,2,8,7,1,-5,-4]}, {rows: [5,-2,3,-4,1,6,8,7], columns: [5,-4,8,-2,1,-7,-6,3]}]
transpose_witness: {rows: [1,-5,6,7,8,-4,-3,-2], columns: [2,1,3,4,5,-7,6,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
