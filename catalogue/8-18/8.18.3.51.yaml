format: 1
label: "8.18.3.51"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-2,0,2,2,-2,-1,-1,0], [-1,0,2,-1,2,-2,2,0], [-1,1,-1,3,2,1,1,0], [-1,1,1,-1,2,1,-3,0], [-1,2,0,-1,-1,1,1,-3], [-1,2,0,-1,-1,1,1,3], [0,-2,2,0,0,3,1,0]]
primitive: true
components: ["8.18.3.51"]
transpose: "8.18.3.25"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [-8,3,2,-5,-4,-6,-7,-1], columns: [6,-2,3,7,-5,1,4,-8]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}, {rows: [1,2,3,4,5,7,6,8], columns: [1,2,3,4,5,6,7,-8]}]
transpose_witness: {rows: [8,2,-5,-4,-1,7,6,-3], columns: [-7,6,8,1,-5,-4,3,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
