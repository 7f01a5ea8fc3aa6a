format: 1
label: "8.23.3.6"
order: 8
weight: 23
max_entry: 3
representative: [[-3,-3,-2,-1,0,0,0,0], [-3,2,2,-1,-2,-1,0,0], [-1,-1,3,0,3,1,-1,-1], [-1,0,0,3,-1,2,-2,2], [-1,0,0,3,0,0,3,-2], [-1,2,-2,1,2,-2,-2,-1], [-1,2,-1,-1,2,2,2,2], [0,-1,1,1,1,-3,1,3]]
primitive: true
components: ["8.23.3.6"]
transpose: "8.23.3.19"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,4,8,-2,-1,-7,6,-3], columns: [-4,-7,8,1,-6,5,2,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
