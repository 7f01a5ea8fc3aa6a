format: 1
label: "8.21.4.83"
order: 8
weight: 21
max_entry: 4
representative: [[-4,-1,-1,-1,-1,-1,0,0], [-1,-1,-1,1,2,3,-2,0], [-1,0,1,0,3,0,3,-1], [-1,0,2,2,-1,1,1,3], [-1,1,2,2,-1,0,-1,-3], [-1,4,0,-1,1,0,-1,1], [0,-1,1,1,2,-3,-2,1], [0,-1,3,-3,0,1,-1,0]]
primitive: true
components: ["8.21.4.83"]
transpose: "8.21.4.84"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-6,-5,8,7,2,1,-4,-3], columns: [2,-1,-7,5,-4,8,3,-6]}]
transpose_witness: {rows: [1,5,6,2,4,3,8,7], columns: [1,5,4,6,2,3,-7,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
