format: 1
label: "8.21.3.31"
order: 8
weight: 21
max_entry: 3
representative: [[-3,-3,-1,-1,-1,0,0,0], [-2,0,1,2,3,-1,-1,-1], [-2,2,0,1,-1,-1,1,3], [-1,1,-1,-1,2,3,2,0], [-1,1,1,1,-2,0,2,-3], [-1,1,3,-3,0,0,-1,0], [-1,2,-2,0,-1,1,-3,-1], [0,-1,2,2,-1,3,-1,1]]
primitive: true
components: ["8.21.3.31"]
transpose: "8.21.3.46"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-6,7,-8,-5,4,1,-2,3], columns: [3,-4,-1,2,-7,8,5,-6]}]
transpose_witness: {rows: [6,5,7,-1,2,-4,-3,8], columns: [-4,-8,3,-7,2,5,1,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
