format: 1
label: "8.12.3.3"
order: 8
weight: 12
max_entry: 3
representative: [[-3,-1,-1,-1,0,0,0,0], [-1,-1,2,2,-1,-1,0,0], [-1,1,1,1,2,2,0,0], [-1,3,0,0,-1,-1,0,0], [0,0,-2,2,-1,1,-1,-1], [0,0,-1,1,0,0,1,3], [0,0,-1,1,2,-2,1,-1], [0,0,0,0,-1,1,3,-1]]
primitive: true
components: ["8.12.3.3"]
transpose: "8.12.3.1"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.13"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [-6,5,7,8,2,-1,3,4], columns: [8,7,-3,4,5,-6,2,1]}, {rows: [4,3,-2,-1,-7,8,5,-6], columns: [-2,1,5,6,-3,-4,-8,7]}, {rows: [-1,-2,-3,-4,5,6,7,8], columns: [-1,-2,-4,-3,-6,-5,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
