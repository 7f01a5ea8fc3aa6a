format: 1
label: "8.22.3.69"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-2,-1,0,0,0], [-2,0,0,3,0,-2,-2,-1], [-2,0,2,1,0,0,2,3], [-2,3,0,0,0,2,1,-2], [-1,0,2,-2,3,0,-2,0], [0,-2,-1,2,2,3,0,0], [0,-2,3,0,-2,1,0,-2], [0,-1,0,0,2,-2,3,-2]]
primitive: true
components: ["8.22.3.69"]
transpose: "8.22.3.67"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,-8,-4,-7,-2,5,-1,-6], columns: [-8,-3,1,-7,-4,5,-6,-2]}, {rows: [2,-1,-5,6,3,-4,8,-7], columns: [-4,6,7,1,8,-2,-3,-5]}]
transpose_witness: {rows: [1,3,2,4,5,7,6,8], columns: [1,2,4,3,5,-7,6,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
