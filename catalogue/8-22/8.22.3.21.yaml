format: 1
label: "8.22.3.21"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,0,0], [-3,3,-1,-1,1,1,0,0], [-1,-1,1,2,1,2,-3,-1], [-1,-1,2,1,2,1,3,1], [-1,1,1,2,-1,-2,-1,3], [-1,1,2,1,-2,-1,1,-3], [0,0,-3,3,1,-1,1,-1], [0,0,-1,1,-3,3,1,1]]
primitive: true
components: ["8.22.3.21"]
transpose: "8.22.3.21"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [2,-1,5,6,-3,-4,-8,7], columns: [-2,1,-5,-6,3,4,-8,7]}, {rows: [1,2,4,3,6,5,-7,-8], columns: [1,2,4,3,6,5,-7,-8]}]
transpose_witness: {rows: [1,-2,3,4,-5,-6,-8,7], columns: [2,1,5,6,3,4,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
