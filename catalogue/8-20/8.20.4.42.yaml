format: 1
label: "8.20.4.42"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-1,-1,-1,-1,0,0,0], [-2,2,2,2,2,0,0,0], [0,-3,0,0,3,-1,-1,0], [0,-2,0,3,-1,1,2,-1], [0,-1,2,-1,0,2,1,3], [0,-1,3,0,-2,-1,-2,-1], [0,0,-1,1,0,3,-3,0], [0,0,-1,2,-1,-2,-1,3]]
primitive: true
components: ["8.20.4.42"]
transpose: "8.20.4.10"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,2,-3,6,8,4,-7,5], columns: [1,5,4,3,2,-6,-7,8]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
