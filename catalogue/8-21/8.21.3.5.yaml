format: 1
label: "8.21.3.5"
order: 8
weight: 21
max_entry: 3
representative: [[-3,-3,-1,-1,-1,0,0,0], [-3,2,0,1,2,-1,-1,-1], [-1,0,3,0,0,-1,1,3], [-1,1,0,2,-2,1,3,-1], [-1,2,0,-2,-1,3,-1,1], [0,-1,-1,3,1,2,-1,2], [0,-1,1,-1,3,2,2,-1], [0,-1,3,1,-1,1,-2,-2]]
primitive: true
components: ["8.21.3.5"]
transpose: "8.21.3.6"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,8,-1,7,-6,5,-4,-2], columns: [-3,-8,1,6,-7,-4,5,2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
