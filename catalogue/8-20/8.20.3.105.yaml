format: 1
label: "8.20.3.105"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-3,-1,-1,0,0,0,0], [-2,2,-1,1,-2,-2,-1,-1], [-2,2,1,-1,2,2,-1,-1], [-1,-1,3,3,0,0,0,0], [-1,1,0,0,-2,2,1,3], [-1,1,0,0,2,-2,3,1], [0,0,-2,2,0,2,2,-2], [0,0,-2,2,2,0,-2,2]]
primitive: true
components: ["8.20.3.105"]
transpose: "8.20.3.168"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.14"
  structure: "C2 x C2 x C2 x C2"
  generators: [{rows: [1,2,3,4,6,5,8,7], columns: [1,2,3,4,6,5,8,7]}, {rows: [1,-2,-3,4,-5,-6,-7,-8], columns: [2,1,4,3,-5,-6,-7,-8]}, {rows: [-1,2,3,-4,5,6,7,8], columns: [-2,-1,-4,-3,5,6,7,8]}, {rows: [1,3,2,4,5,6,-8,-7], columns: [1,2,4,3,-6,-5,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
