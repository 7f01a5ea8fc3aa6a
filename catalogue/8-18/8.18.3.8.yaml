format: 1
label: "8.18.3.8"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-3,0,0,0,0,0,0], [-2,2,-2,-2,-1,-1,0,0], [-2,2,2,2,0,0,-1,-1], [-1,1,0,0,2,2,2,2], [0,0,-3,3,0,0,0,0], [0,0,-1,-1,2,2,-2,-2], [0,0,0,0,-3,3,0,0], [0,0,0,0,0,0,-3,3]]
primitive: true
components: ["8.18.3.8"]
transpose: "8.18.3.29"
cardinality: "416179814400"
automorphism_group:
  order: "256"
  id: "256.5190"
  structure: null
  generators: [{rows: [7,-4,-6,2,8,3,1,5], columns: [5,-6,7,8,2,-1,-4,-3]}, {rows: [5,2,-3,6,1,4,7,8], columns: [3,-4,1,-2,5,6,-8,-7]}, {rows: [-1,-2,-3,-4,5,-6,7,8], columns: [-1,-2,-4,-3,-6,-5,-8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
