format: 1
label: "8.18.3.13"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-3,0,0,0,0,0,0], [-2,2,-2,-2,-1,-1,0,0], [-1,1,-1,1,1,3,-2,0], [-1,1,-1,3,1,-1,2,0], [-1,1,2,0,-2,2,2,0], [-1,1,2,0,1,-1,-1,-3], [-1,1,2,0,1,-1,-1,3], [0,0,0,-2,3,1,2,0]]
primitive: true
components: ["8.18.3.13"]
transpose: "8.18.3.20"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [1,2,3,4,5,7,6,8], columns: [1,2,3,4,5,6,7,-8]}, {rows: [1,-2,-3,-4,-5,-6,-7,-8], columns: [2,1,-3,-4,-5,-6,-7,-8]}, {rows: [-1,2,3,4,5,6,7,8], columns: [-2,-1,3,4,5,6,7,8]}]
transpose_witness: {rows: [8,3,-1,2,5,-7,-6,4], columns: [-7,6,-5,2,4,3,-1,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
