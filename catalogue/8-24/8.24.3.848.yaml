format: 1
label: "8.24.3.848"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-1,-1,3,0,2,2,-1], [-2,0,2,1,1,-2,1,3], [-2,3,0,1,1,-1,-2,-2], [-1,-1,2,-2,3,2,0,-1], [-1,1,1,0,-2,3,-2,2], [-1,2,1,-2,-2,0,3,-1], [0,-2,3,1,-2,-1,-1,-2]]
primitive: true
components: ["8.24.3.848"]
transpose: "8.24.3.865"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,6,-4,-8,-2,-7,-5,-1], columns: [-8,-3,1,6,-4,-7,-5,-2]}, {rows: [2,-1,-5,-7,3,8,4,-6], columns: [-4,-7,-6,1,8,3,2,-5]}]
transpose_witness: {rows: [1,3,2,4,5,7,6,8], columns: [1,2,4,3,6,7,5,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
