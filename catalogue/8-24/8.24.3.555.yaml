format: 1
label: "8.24.3.555"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,3,0,-1,1,-2,0,0], [-1,-1,1,1,3,1,-3,-1], [-1,-1,2,0,2,1,3,2], [-1,-1,3,2,-2,-2,0,-1], [-1,1,-1,2,0,2,2,-3], [-1,1,-1,3,-1,1,-1,3], [-1,1,2,-2,-2,3,-1,0]]
primitive: true
components: ["8.24.3.555"]
transpose: "8.24.3.363"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [2,-1,7,6,8,-4,-3,-5], columns: [-2,1,6,-5,4,-3,-8,7]}]
transpose_witness: {rows: [7,-5,8,-4,2,1,-6,-3], columns: [3,-4,-6,7,8,-5,-1,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
