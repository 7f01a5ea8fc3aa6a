format: 1
label: "8.25.3.94"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,3,0,-1,0,1,-2,-1], [-2,-1,3,0,3,0,1,1], [-1,-1,1,3,-2,3,0,0], [-1,1,0,3,0,-3,1,-2], [-1,2,-1,0,-1,0,3,3], [0,0,-3,2,3,1,-1,1], [0,0,-1,-1,1,2,3,-3]]
primitive: true
components: ["8.25.3.94"]
transpose: "8.25.3.80"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.4"
  structure: "C4 : C4"
  generators: [{rows: [3,-7,-1,-6,-8,4,2,5], columns: [-3,-5,1,-7,2,-8,4,6]}, {rows: [2,-1,6,5,-4,-3,-8,7], columns: [-2,1,7,-6,8,4,-3,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
