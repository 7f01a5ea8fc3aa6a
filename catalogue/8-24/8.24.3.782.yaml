format: 1
label: "8.24.3.782"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-2,0,-1,-1,1,2,2,3], [-2,2,-2,3,1,-1,-1,0], [-2,2,3,-1,-1,-2,0,1], [-1,-1,2,1,3,0,2,-2], [-1,1,0,1,-3,2,2,-2], [-1,1,1,-1,1,3,-3,-1], [0,-2,2,3,-1,1,-1,2]]
primitive: true
components: ["8.24.3.782"]
transpose: "8.24.3.783"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [7,-4,6,2,8,-3,-1,-5], columns: [-6,7,8,-5,4,1,-2,-3]}]
transpose_witness: {rows: [4,-1,2,-3,-7,-6,5,8], columns: [-3,-8,-6,-5,7,2,4,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
