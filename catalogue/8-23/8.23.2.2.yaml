format: 1
label: "8.23.2.2"
order: 8
weight: 23
max_entry: 2
representative: [[-2,-2,-2,-2,-2,-1,-1,-1], [-2,-2,-1,2,2,-1,1,2], [-2,-1,2,1,1,2,-2,-2], [-2,2,-1,-2,2,1,2,-1], [-2,2,1,2,-2,-2,1,-1], [-1,-1,2,-1,-2,2,2,2], [-1,1,2,-2,1,-2,-2,2], [-1,2,-2,1,-1,2,-2,2]]
primitive: true
components: ["8.23.2.2"]
transpose: "8.23.2.1"
cardinality: "2219625676800"
automorphism_group:
  order: "48"
  id: "48.28"
  structure: "C2 . S4 = SL(2,3) . C2"
  generators: [{rows: [3,6,-1,7,-8,-2,-4,5], columns: [-3,-6,1,7,8,2,-4,-5]}, {rows: [1,4,7,-5,-2,6,-8,-3], columns: [4,1,3,2,5,8,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
