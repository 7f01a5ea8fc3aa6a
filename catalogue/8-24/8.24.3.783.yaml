format: 1
label: "8.24.3.783"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-2,0,-1,-1,1,2,2,3], [-2,2,-1,1,1,0,2,-3], [-2,2,0,2,-1,1,-3,1], [-1,-1,2,2,3,-2,0,1], [-1,1,2,0,-3,-2,2,1], [-1,1,3,-3,1,1,-1,-1], [0,-2,2,2,-1,3,1,-1]]
primitive: true
components: ["8.24.3.783"]
transpose: "8.24.3.782"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [7,6,5,8,-3,-2,-1,-4], columns: [-3,4,1,-2,8,7,-6,-5]}]
transpose_witness: {rows: [5,-7,-3,6,-2,1,-8,4], columns: [6,-5,8,-7,1,-2,-3,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
