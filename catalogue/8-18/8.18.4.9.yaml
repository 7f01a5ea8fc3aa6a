format: 1
label: "8.18.4.9"
order: 8
weight: 18
max_entry: 4
representative: [[-4,-1,-1,0,0,0,0,0], [-1,1,3,-2,-1,-1,-1,0], [-1,3,1,2,1,1,1,0], [0,-2,2,2,-2,1,1,0], [0,-1,1,-1,2,1,1,-3], [0,-1,1,-1,2,1,1,3], [0,-1,1,2,2,-2,-2,0], [0,0,0,0,0,-3,3,0]]
primitive: true
components: ["8.18.4.9"]
transpose: "8.18.4.12"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.14"
  structure: "C2 x C2 x C2 x C2"
  generators: [{rows: [1,2,3,4,6,5,7,8], columns: [1,2,3,4,5,6,7,-8]}, {rows: [-1,-2,-3,-4,-5,-6,-7,8], columns: [-1,-2,-3,-4,-5,-7,-6,-8]}, {rows: [-1,-3,-2,4,5,6,7,8], columns: [-1,-3,-2,4,5,6,7,8]}, {rows: [1,2,3,4,5,6,7,-8], columns: [1,2,3,4,5,7,6,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
