format: 1
label: "8.24.3.252"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,1,2,1,1,-2,-2,0], [-1,-1,1,1,3,1,3,-1], [-1,1,-1,1,1,3,-1,3], [-1,1,0,3,-3,0,2,0], [-1,1,1,-1,-1,3,-1,-3], [-1,1,2,-3,-1,0,2,2], [-1,3,-3,-1,1,-1,1,-1]]
primitive: true
components: ["8.24.3.252"]
transpose: "8.24.3.557"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-5,7,8,6,1,-4,-2,-3], columns: [4,-5,7,-1,2,-8,-3,6]}]
transpose_witness: {rows: [6,-8,2,-7,-1,-4,-5,3], columns: [-6,-4,2,-3,8,7,1,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
