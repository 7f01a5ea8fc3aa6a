format: 1
label: "8.18.4.17"
order: 8
weight: 18
max_entry: 4
representative: [[-4,-1,-1,0,0,0,0,0], [-1,2,2,-3,0,0,0,0], [-1,2,2,3,0,0,0,0], [0,-2,2,0,-2,-2,-1,-1], [0,-2,2,0,1,1,2,2], [0,-1,1,0,2,2,-2,-2], [0,0,0,0,-3,3,0,0], [0,0,0,0,0,0,-3,3]]
primitive: true
components: ["8.18.4.17"]
transpose: "8.18.4.20"
cardinality: "1664719257600"
automorphism_group:
  order: "64"
  id: "64.261"
  structure: "C2 x C2 x C2 x D8"
  generators: [{rows: [1,3,2,4,5,6,7,8], columns: [1,2,3,-4,5,6,7,8]}, {rows: [-1,-2,-3,4,5,6,7,8], columns: [-1,-3,-2,-4,5,6,7,8]}, {rows: [1,2,3,5,4,6,8,7], columns: [1,2,3,4,-8,-7,-6,-5]}, {rows: [1,2,3,-4,-5,-6,7,8], columns: [1,3,2,4,-6,-5,-8,-7]}, {rows: [1,2,3,4,5,6,-7,8], columns: [1,2,3,4,6,5,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
