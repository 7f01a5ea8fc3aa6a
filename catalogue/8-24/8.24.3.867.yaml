format: 1
label: "8.24.3.867"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-1,0,3,-1,1,2,-2], [-2,-1,3,1,2,0,-2,1], [-2,3,1,0,-2,-1,1,2], [-1,0,-1,-1,2,3,2,2], [-1,2,-2,1,3,-2,0,-1], [-1,2,1,-2,0,2,-1,-3], [0,-1,2,-2,1,-2,3,-1]]
primitive: true
components: ["8.24.3.867"]
transpose: "8.24.3.855"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,8,-1,-6,7,4,-5,-2], columns: [-3,-5,1,7,2,-8,-4,6]}, {rows: [2,-1,-7,-8,6,-5,3,4], columns: [-4,-7,8,1,-6,5,2,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
