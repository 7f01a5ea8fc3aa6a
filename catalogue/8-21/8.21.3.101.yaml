format: 1
label: "8.21.3.101"
order: 8
weight: 21
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,-1,0], [-2,-1,3,-1,0,1,2,-1], [-2,3,1,-1,1,0,-2,1], [-1,-1,1,3,2,-2,0,1], [-1,0,-1,2,1,3,-1,-2], [-1,1,0,2,-3,1,1,2], [-1,2,-2,0,1,-1,3,-1], [0,-1,-1,-1,2,2,1,3]]
primitive: true
components: ["8.21.3.101"]
transpose: "8.21.3.105"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.12"
  structure: "C2 x Q8"
  generators: [{rows: [4,5,6,-1,-2,-3,-8,7], columns: [-4,-5,6,1,2,-3,-8,7]}, {rows: [3,7,-1,6,-8,-4,-2,5], columns: [-2,1,7,-5,4,-8,-3,6]}, {rows: [2,-1,-7,-5,4,-8,3,6], columns: [-3,-7,1,-6,8,4,2,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
