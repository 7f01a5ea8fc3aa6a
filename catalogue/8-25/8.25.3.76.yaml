format: 1
label: "8.25.3.76"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,2,3,-1,-1,-1,0,0], [-2,-1,1,2,2,3,-1,-1], [-1,1,-1,2,2,-2,-1,3], [-1,2,-2,-1,-1,3,1,2], [-1,2,-2,1,1,-1,2,-3], [0,-1,1,-2,3,0,3,1], [0,-1,1,3,-2,0,3,1]]
primitive: true
components: ["8.25.3.76"]
transpose: "8.25.3.58"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [7,8,6,5,-4,-3,-1,-2], columns: [-7,-5,4,-3,2,-8,1,6]}, {rows: [1,2,3,4,5,6,8,7], columns: [1,2,3,5,4,6,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
