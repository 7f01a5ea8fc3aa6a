format: 1
label: "8.22.4.62"
order: 8
weight: 22
max_entry: 4
representative: [[-4,-1,-1,-1,-1,-1,-1,0], [-2,0,1,1,2,2,2,-2], [-1,0,1,3,-1,0,1,3], [-1,4,1,-1,1,0,-1,1], [0,-2,2,-2,1,2,-1,2], [0,-1,1,1,3,-3,-1,0], [0,0,-3,-1,2,0,2,2], [0,0,-2,2,1,2,-3,0]]
primitive: true
components: ["8.22.4.62"]
transpose: "8.22.4.48"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-4,5,6,1,-2,-3,-8,7], columns: [2,-1,-7,5,-4,8,3,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
