format: 1
label: "8.18.3.123"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-1,-1,-1,-1,-1,0], [-2,3,-1,-1,0,1,1,-1], [-1,-1,-1,2,1,0,3,1], [-1,-1,3,0,-1,2,1,-1], [-1,0,1,-1,3,1,-1,2], [-1,1,0,3,-1,1,-2,1], [-1,1,2,1,1,-3,0,-1], [0,-1,-1,1,2,1,-1,-3]]
primitive: true
components: ["8.18.3.123"]
transpose: "8.18.3.125"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.12"
  structure: "C2 x Q8"
  generators: [{rows: [4,7,5,-1,-3,-8,-2,6], columns: [-3,-6,1,8,-7,2,5,-4]}, {rows: [3,-6,-1,-5,4,2,-8,7], columns: [-7,-4,-5,2,3,-8,1,6]}, {rows: [2,-1,6,7,-8,-3,-4,5], columns: [-2,1,-6,-7,8,3,4,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
