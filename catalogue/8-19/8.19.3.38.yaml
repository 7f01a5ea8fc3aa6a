format: 1
label: "8.19.3.38"
order: 8
weight: 19
max_entry: 3
representative: [[-3,-2,-1,-1,-1,-1,-1,-1], [-2,3,-1,-1,-1,1,1,1], [-1,-1,-1,1,2,-1,1,3], [-1,-1,1,2,-1,1,3,-1], [-1,-1,2,-1,1,3,-1,1], [-1,1,-1,3,1,1,-2,-1], [-1,1,1,-1,3,-1,1,-2], [-1,1,3,1,-1,-2,-1,1]]
primitive: true
components: ["8.19.3.38"]
transpose: "8.19.3.39"
cardinality: "2219625676800"
automorphism_group:
  order: "48"
  id: "48.28"
  structure: "C2 . S4 = SL(2,3) . C2"
  generators: [{rows: [3,-7,-1,5,-4,8,2,-6], columns: [-8,-5,-4,3,2,-7,6,1]}, {rows: [2,-1,6,7,8,-3,-4,-5], columns: [-2,1,-6,-8,-7,3,5,4]}, {rows: [1,2,4,5,3,8,6,7], columns: [1,2,5,3,4,8,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
