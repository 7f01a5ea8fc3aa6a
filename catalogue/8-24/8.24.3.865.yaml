format: 1
label: "8.24.3.865"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-1,0,2,1,1,2,-3], [-2,-1,3,0,1,2,-1,2], [-2,3,1,1,0,-2,-2,-1], [-1,0,1,1,-2,-2,3,2], [-1,2,-2,1,-2,3,0,1], [-1,2,-1,-2,3,0,2,1], [0,-1,-2,3,2,-1,-1,2]]
primitive: true
components: ["8.24.3.865"]
transpose: "8.24.3.848"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [4,7,6,-1,-8,-3,-2,5], columns: [-2,1,6,7,8,-3,-4,-5]}, {rows: [2,-3,-8,-5,-6,-7,4,-1], columns: [8,-7,-4,1,2,-5,-6,3]}]
transpose_witness: {rows: [1,2,4,3,7,5,6,-8], columns: [1,3,2,4,5,7,6,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
