format: 1
label: "8.21.4.24"
order: 8
weight: 21
max_entry: 4
representative: [[-4,-1,-1,-1,-1,-1,0,0], [-2,1,1,1,2,3,-1,0], [-1,2,2,2,0,-2,2,0], [0,-3,0,1,3,-1,1,0], [0,-2,2,0,-2,2,2,-1], [0,-1,1,1,-1,0,-1,4], [0,-1,1,2,-1,-1,-3,-2], [0,0,-3,3,-1,1,1,0]]
primitive: true
components: ["8.21.4.24"]
transpose: "8.21.4.12"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-6,7,5,8,-3,1,-2,-4], columns: [8,3,-2,-5,4,-7,6,-1]}]
transpose_witness: {rows: [1,4,2,3,5,6,7,-8], columns: [1,2,3,-8,-7,-6,-4,5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
