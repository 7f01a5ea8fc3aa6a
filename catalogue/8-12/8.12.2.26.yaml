format: 1
label: "8.12.2.26"
order: 8
weight: 12
max_entry: 2
representative: [[-2,-2,-1,-1,-1,-1,0,0], [-2,2,-1,0,0,1,-1,-1], [-1,-1,0,0,2,2,1,1], [-1,0,1,1,2,-2,-1,0], [-1,0,1,2,-1,0,2,-1], [-1,1,2,-1,-1,0,0,2], [0,-1,0,2,-1,1,-2,1], [0,-1,2,-1,0,1,-1,-2]]
primitive: true
components: ["8.12.2.26"]
transpose: "8.12.2.27"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,-4,-1,2,8,7,-6,-5], columns: [-6,-5,-7,-8,2,1,3,4]}, {rows: [2,-1,6,-8,-7,-3,5,4], columns: [-2,1,-6,7,8,3,-4,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
