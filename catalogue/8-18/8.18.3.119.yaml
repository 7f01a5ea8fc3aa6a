format: 1
label: "8.18.3.119"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-1,-1,-1,-1,-1,0], [-2,3,-1,-1,0,1,1,-1], [-1,-1,-1,2,1,0,3,1], [-1,-1,1,0,3,2,-1,-1], [-1,0,3,1,-1,-1,1,-2], [-1,1,0,3,-1,1,-2,1], [-1,1,2,-1,1,-1,0,3], [0,-1,1,-1,-2,3,1,1]]
primitive: true
components: ["8.18.3.119"]
transpose: "8.18.3.118"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [4,-8,-5,-1,3,7,-6,2], columns: [-5,-6,7,8,1,2,-3,-4]}, {rows: [2,-1,6,7,-8,-3,-4,5], columns: [-2,1,-6,-7,8,3,4,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
