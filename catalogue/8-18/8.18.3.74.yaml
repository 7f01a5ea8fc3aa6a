format: 1
label: "8.18.3.74"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-2,1,2,0,-2,-2,-1,0], [-1,-1,1,3,-1,2,1,0], [-1,0,2,-1,2,2,-2,0], [-1,1,0,1,2,-1,1,-3], [-1,1,0,1,2,-1,1,3], [-1,3,-1,-1,-1,2,1,0], [0,-1,2,-2,0,0,3,0]]
primitive: true
components: ["8.18.3.74"]
transpose: "8.18.3.24"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [-8,4,-7,2,-5,-6,-3,-1], columns: [7,-4,3,-2,-5,-6,1,-8]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}, {rows: [1,2,3,4,6,5,7,8], columns: [1,2,3,4,5,6,7,-8]}]
transpose_witness: {rows: [8,5,-1,2,4,7,-6,3], columns: [-6,5,-4,2,3,7,-1,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
