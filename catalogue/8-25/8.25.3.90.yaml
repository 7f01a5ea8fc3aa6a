format: 1
label: "8.25.3.90"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,3,-1,0,1,1,-2,0], [-2,0,2,0,0,2,3,-2], [-1,-2,3,1,1,1,-2,2], [-1,1,1,-1,2,-3,2,2], [-1,1,1,3,-3,-2,0,0], [0,-1,-1,3,3,-1,0,-2], [0,0,-2,2,0,2,2,3]]
primitive: true
components: ["8.25.3.90"]
transpose: "8.25.3.92"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-6,-7,-8,5,-4,1,2,3], columns: [4,-5,-6,-1,2,3,-8,7]}]
transpose_witness: {rows: [2,1,3,6,5,4,-7,-8], columns: [1,-2,4,7,-6,-5,3,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
