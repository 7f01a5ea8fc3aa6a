format: 1
label: "8.20.3.407"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,1,0,1,3,-2,-1], [-2,3,0,1,-1,0,2,-1], [-1,-1,0,3,2,0,1,2], [-1,0,3,0,-2,-1,-1,2], [-1,1,1,-2,3,-2,0,0], [0,-2,2,1,0,-1,1,-3], [0,-1,1,-2,0,2,3,1]]
primitive: true
components: ["8.20.3.407"]
transpose: "8.20.3.406"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,-7,-1,6,-8,-4,2,5], columns: [-2,1,-7,5,-4,8,3,-6]}, {rows: [2,-6,8,-7,-1,-5,-3,-4], columns: [-6,7,1,8,-3,-5,-4,2]}]
transpose_witness: {rows: [1,3,2,5,6,4,-7,8], columns: [1,3,2,4,6,5,-7,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
