format: 1
label: "8.22.3.37"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,0,0], [-2,1,-2,1,1,3,-1,-1], [-2,1,2,-1,3,-1,-1,1], [-1,-1,3,3,-1,1,0,0], [-1,1,-1,2,1,-2,3,-1], [-1,1,1,-2,-1,2,3,1], [-1,2,-1,1,-2,-1,-1,3], [-1,2,1,-1,-2,-1,-1,-3]]
primitive: true
components: ["8.22.3.37"]
transpose: "8.22.3.40"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,3,-2,-1,8,-7,6,-5], columns: [-3,-4,1,2,-6,5,-8,7]}]
transpose_witness: {rows: [7,-6,4,2,-1,-8,5,-3], columns: [-5,-6,2,3,8,7,-1,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
