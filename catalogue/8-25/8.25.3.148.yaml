format: 1
label: "8.25.3.148"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,-1], [-2,-1,1,3,-2,-1,1,2], [-2,1,3,-1,1,-1,2,-2], [-2,3,-1,1,2,-1,-2,1], [-1,-2,-1,2,3,2,1,-1], [-1,-1,2,-2,1,2,-1,3], [-1,1,1,1,-2,3,-2,-2], [-1,2,-2,-1,-1,2,3,1]]
primitive: true
components: ["8.25.3.148"]
transpose: "8.25.3.147"
cardinality: "2219625676800"
automorphism_group:
  order: "48"
  id: "48.28"
  structure: "C2 . S4 = SL(2,3) . C2"
  generators: [{rows: [2,-1,5,-6,-3,4,-8,7], columns: [-4,-8,5,1,-3,-7,6,2]}, {rows: [1,3,4,2,6,8,7,5], columns: [1,4,2,3,8,6,5,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
