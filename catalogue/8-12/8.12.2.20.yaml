format: 1
label: "8.12.2.20"
order: 8
weight: 12
max_entry: 2
representative: [[-2,-2,-1,-1,-1,-1,0,0], [-2,0,0,1,1,2,-1,-1], [-1,1,-1,0,2,-1,0,2], [-1,1,0,2,-2,0,1,1], [-1,1,1,-2,0,1,2,0], [-1,1,2,0,0,-2,-1,-1], [0,-2,2,1,1,0,1,1], [0,0,-1,1,1,-1,2,-2]]
primitive: true
components: ["8.12.2.20"]
transpose: "8.12.2.22"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.13"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [6,-2,3,8,-5,1,7,4], columns: [6,-3,-2,7,8,1,4,5]}, {rows: [4,-3,-2,1,-7,-8,-5,-6], columns: [5,-4,-7,-2,1,-8,-3,-6]}, {rows: [-1,-7,5,4,3,6,-2,-8], columns: [-2,-1,-6,-5,-4,-3,8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
