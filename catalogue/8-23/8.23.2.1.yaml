format: 1
label: "8.23.2.1"
order: 8
weight: 23
max_entry: 2
representative: [[-2,-2,-2,-2,-2,-1,-1,-1], [-2,-2,-1,2,2,-1,1,2], [-2,-1,2,-1,1,2,2,-2], [-2,2,1,-2,2,-1,-2,1], [-2,2,1,2,-2,-2,1,-1], [-1,-1,2,1,-2,2,-2,2], [-1,1,-2,2,1,2,-2,-2], [-1,2,-2,-1,-1,2,2,2]]
primitive: true
components: ["8.23.2.1"]
transpose: "8.23.2.2"
cardinality: "2219625676800"
automorphism_group:
  order: "48"
  id: "48.28"
  structure: "C2 . S4 = SL(2,3) . C2"
  generators: [{rows: [3,6,-1,-7,-8,-2,4,5], columns: [-3,-6,1,-7,8,2,4,-5]}, {rows: [2,4,3,1,5,7,8,6], columns: [1,-5,-8,2,-4,6,3,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
