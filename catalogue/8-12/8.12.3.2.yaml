format: 1
label: "8.12.3.2"
order: 8
weight: 12
max_entry: 3
representative: [[-3,-1,-1,-1,0,0,0,0], [-1,-1,1,3,0,0,0,0], [-1,2,1,0,-2,-1,-1,0], [-1,2,1,0,2,1,1,0], [0,-1,2,-1,0,-1,1,-2], [0,-1,2,-1,0,1,-1,2], [0,0,0,0,-2,2,2,0], [0,0,0,0,0,-2,2,2]]
primitive: true
components: ["8.12.3.2"]
transpose: "8.12.3.4"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [-2,1,5,6,-3,-4,-8,7], columns: [4,3,-2,-1,8,-7,6,-5]}, {rows: [1,2,4,3,5,6,-7,8], columns: [1,2,3,4,-5,-7,-6,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
