format: 1
label: "8.24.3.871"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-1,1,1,0,2,2,-3], [-2,1,1,3,-2,-2,0,1], [-2,3,1,-1,2,0,-2,-1], [-1,-2,0,2,3,1,-1,2], [-1,0,2,-2,1,-1,3,2], [-1,2,-2,0,-1,3,1,2], [0,-1,3,-1,-2,2,-2,1]]
primitive: true
components: ["8.24.3.871"]
transpose: "8.24.3.876"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,-6,-1,5,-4,2,-8,7], columns: [-4,5,6,1,-2,-3,-8,7]}, {rows: [2,-5,-7,-6,-8,-3,4,-1], columns: [8,-7,1,-6,-3,2,-4,5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
