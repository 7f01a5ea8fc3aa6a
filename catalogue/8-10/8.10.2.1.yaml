format: 1
label: "8.10.2.1"
order: 8
weight: 10
max_entry: 2
representative: [[-2,-2,-1,-1,0,0,0,0], [-2,1,0,2,-1,0,0,0], [-1,1,1,-1,1,-2,-1,0], [-1,1,1,-1,1,2,1,0], [0,-1,1,1,1,-1,2,-1], [0,-1,1,1,1,1,-2,-1], [0,-1,2,0,-1,0,0,2], [0,0,-1,1,2,0,0,2]]
primitive: true
components: ["8.10.2.1"]
transpose: "8.10.2.2"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.10"
  structure: "C4 x C2 x C2"
  generators: [{rows: [-7,-8,5,6,-3,-4,1,2], columns: [8,3,-2,-5,4,-7,6,-1]}, {rows: [1,2,4,3,6,5,7,8], columns: [1,2,3,4,5,-6,-7,8]}, {rows: [2,1,3,4,5,6,8,7], columns: [1,-4,5,-2,3,6,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
