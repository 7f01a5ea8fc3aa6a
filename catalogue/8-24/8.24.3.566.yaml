format: 1
label: "8.24.3.566"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,3,0,0,0,-2,-1,-1], [-1,-1,1,1,3,-1,-1,3], [-1,-1,2,0,2,2,-1,-3], [-1,-1,3,2,-2,-1,2,0], [-1,1,-2,3,1,2,2,0], [-1,1,1,-3,1,1,3,1], [-1,1,1,0,-2,3,-2,2]]
primitive: true
components: ["8.24.3.566"]
transpose: "8.24.3.514"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [2,-1,7,6,8,-4,-3,-5], columns: [-2,1,6,8,7,-3,-5,-4]}]
transpose_witness: {rows: [4,-7,-3,-8,-5,-2,1,-6], columns: [7,-6,-5,-3,1,-8,-2,-4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
