format: 1
label: "8.21.3.86"
order: 8
weight: 21
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,-1,0], [-2,-1,1,0,1,2,3,-1], [-2,3,1,-1,0,-2,1,1], [-1,-1,3,2,-2,0,-1,1], [-1,0,1,1,3,-1,-2,-2], [-1,1,0,-1,1,3,-2,2], [-1,2,-2,3,-1,1,0,-1], [0,-1,-1,2,2,-1,1,3]]
primitive: true
components: ["8.21.3.86"]
transpose: "8.21.3.96"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,7,-1,6,-8,-4,-2,5], columns: [-2,1,6,-7,-8,-3,4,5]}, {rows: [2,-5,-6,-1,-4,8,3,7], columns: [-7,-6,1,2,-3,8,-5,4]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
