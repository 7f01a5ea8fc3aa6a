format: 1
label: "8.20.4.19"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-2,0,0,0,0,0,0], [-1,2,-3,-2,-1,-1,0,0], [-1,2,0,1,1,2,-3,0], [-1,2,0,2,0,1,3,-1], [-1,2,3,-1,0,-2,0,1], [0,0,-1,0,3,0,1,3], [0,0,-1,3,0,-3,-1,0], [0,0,0,-1,3,-1,0,-3]]
primitive: true
components: ["8.20.4.19"]
transpose: "8.20.4.44"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [1,4,5,2,3,6,-7,-8], columns: [1,2,-7,-4,8,-6,-3,5]}, {rows: [1,3,2,5,4,-6,7,-8], columns: [1,2,7,-6,-5,-4,3,-8]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
