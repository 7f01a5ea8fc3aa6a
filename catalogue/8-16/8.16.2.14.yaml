format: 1
label: "8.16.2.14"
order: 8
weight: 16
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,0], [-2,-1,1,0,1,1,2,-2], [-2,2,1,1,-1,0,-2,-1], [-1,-1,0,2,2,1,-1,2], [-1,0,1,1,-2,-1,2,2], [-1,1,1,-2,2,-2,0,1], [-1,2,-2,-1,0,2,1,1], [0,-1,2,-2,-1,2,-1,1]]
primitive: true
components: ["8.16.2.14"]
transpose: "8.16.2.8"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,7,-1,6,-8,-4,-2,5], columns: [-2,1,7,5,-4,8,-3,-6]}, {rows: [2,-4,-5,-8,-6,-7,3,-1], columns: [8,-7,1,-3,-6,2,-5,4]}]
transpose_witness: {rows: [1,8,-7,-3,-6,-5,2,-4], columns: [2,3,1,7,6,5,4,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
