format: 1
label: "8.12.3.1"
order: 8
weight: 12
max_entry: 3
representative: [[-3,-1,-1,-1,0,0,0,0], [-1,-1,1,3,0,0,0,0], [-1,2,1,0,-2,-1,-1,0], [-1,2,1,0,2,1,1,0], [0,-1,2,-1,-1,0,2,-1], [0,-1,2,-1,1,0,-2,1], [0,0,0,0,-1,1,1,3], [0,0,0,0,-1,3,-1,-1]]
primitive: true
components: ["8.12.3.1"]
transpose: "8.12.3.3"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.13"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [-7,8,5,-6,3,-4,-1,2], columns: [8,7,-5,6,-3,4,2,1]}, {rows: [1,2,4,3,6,5,-7,-8], columns: [1,2,3,4,-5,-6,-7,-8]}, {rows: [8,7,-3,4,5,-6,2,1], columns: [-6,5,7,8,2,-1,3,4]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
