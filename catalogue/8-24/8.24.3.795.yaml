format: 1
label: "8.24.3.795"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-3,0,2,2,-1,1,1,-2], [-1,-2,0,2,3,-1,1,2], [-1,0,2,-2,1,3,-1,2], [-1,2,-2,0,-1,1,3,2], [-1,2,-2,0,3,1,-1,-2], [-1,2,0,2,-1,-1,-3,2], [-1,2,2,-2,1,-3,1,0]]
primitive: true
components: ["8.24.3.795"]
transpose: "8.24.3.765"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.13"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [4,-8,5,-1,-3,-7,6,2], columns: [-6,-8,4,-3,7,1,-5,2]}, {rows: [3,6,-1,-5,4,-2,8,-7], columns: [-5,-4,-8,2,1,-7,6,3]}, {rows: [2,1,6,8,7,3,5,4], columns: [1,8,-4,-3,5,-6,-7,2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
