format: 1
label: "8.20.3.368"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,0,1,2,3,-1,-1], [-2,1,3,0,-2,0,-1,1], [-1,0,0,3,1,-1,2,2], [-1,1,1,-2,3,-2,0,0], [-1,3,-1,0,-1,0,2,-2], [0,-2,2,1,0,-1,1,-3], [0,-1,1,-2,0,2,3,1]]
primitive: true
components: ["8.20.3.368"]
transpose: "8.20.3.393"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,7,-1,8,-6,5,-2,-4], columns: [-3,5,1,7,-2,-8,-4,6]}, {rows: [2,8,-5,-7,-4,-1,3,6], columns: [-6,1,-5,8,-4,7,2,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
