format: 1
label: "8.16.2.8"
order: 8
weight: 16
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,0], [-2,-1,0,1,1,2,2,-1], [-2,2,1,-1,0,-2,1,-1], [-1,-1,2,2,-1,-1,0,2], [-1,0,1,-2,2,1,-1,2], [-1,1,1,0,-2,2,-2,-1], [-1,2,-2,2,1,0,-1,1], [0,-1,1,1,2,-1,-2,-2]]
primitive: true
components: ["8.16.2.8"]
transpose: "8.16.2.14"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,7,-1,6,-8,-4,-2,5], columns: [-2,1,6,-7,8,-3,4,-5]}, {rows: [2,-8,-6,-1,-7,-5,3,-4], columns: [-7,-6,1,2,-4,-5,8,3]}]
transpose_witness: {rows: [1,-7,-6,8,-5,-4,2,-3], columns: [2,3,1,4,5,7,6,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
