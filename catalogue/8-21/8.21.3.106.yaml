format: 1
label: "8.21.3.106"
order: 8
weight: 21
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,-1,0], [-2,-1,3,-1,0,1,2,-1], [-2,3,1,1,-1,0,-2,-1], [-1,-1,0,2,1,3,-1,2], [-1,0,-1,2,3,-1,1,-2], [-1,1,1,-1,2,-2,0,3], [-1,2,-2,0,-1,1,3,1], [0,-1,1,3,-2,-2,1,1]]
primitive: true
components: ["8.21.3.106"]
transpose: "8.21.3.102"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [4,-6,-8,-1,7,2,-5,3], columns: [-6,-4,-8,2,7,1,-5,3]}, {rows: [3,7,-1,6,-8,-4,-2,5], columns: [-2,1,7,5,-4,8,-3,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
