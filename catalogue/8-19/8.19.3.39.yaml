format: 1
label: "8.19.3.39"
order: 8
weight: 19
max_entry: 3
representative: [[-3,-2,-1,-1,-1,-1,-1,-1], [-2,3,-1,-1,-1,1,1,1], [-1,-1,-1,1,2,-1,1,3], [-1,-1,1,2,-1,3,-1,1], [-1,-1,2,-1,1,1,3,-1], [-1,1,-1,1,3,1,-1,-2], [-1,1,1,3,-1,-2,1,-1], [-1,1,3,-1,1,-1,-2,1]]
primitive: true
components: ["8.19.3.39"]
transpose: "8.19.3.38"
cardinality: "2219625676800"
automorphism_group:
  order: "48"
  id: "48.28"
  structure: "C2 . S4 = SL(2,3) . C2"
  generators: [{rows: [3,-6,-1,-7,8,2,4,-5], columns: [-8,-5,-7,6,2,-4,3,1]}, {rows: [1,2,4,5,3,7,8,6], columns: [1,2,5,3,4,7,8,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
