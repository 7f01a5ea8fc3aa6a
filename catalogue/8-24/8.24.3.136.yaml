format: 1
label: "8.24.3.136"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,1,2,-1,3,0,0,0], [-1,0,0,3,0,-3,-2,-1], [-1,0,0,3,0,1,2,3], [-1,0,2,1,-2,1,2,-3], [-1,1,2,-1,-3,0,-2,2], [-1,2,-2,1,0,3,-2,-1], [-1,3,-2,-1,-1,-2,2,0]]
primitive: true
components: ["8.24.3.136"]
transpose: "8.24.3.58"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [3,4,-1,-2,-6,5,-8,7], columns: [-4,6,7,1,8,-2,-3,-5]}, {rows: [2,1,4,3,7,8,5,6], columns: [1,-5,-3,4,-2,-8,-7,-6]}]
transpose_witness: {rows: [2,1,3,4,5,7,-6,-8], columns: [1,-8,-7,-6,-2,3,4,5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
