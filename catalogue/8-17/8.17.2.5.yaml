format: 1
label: "8.17.2.5"
order: 8
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1], [-2,-1,2,-1,-1,1,1,2], [-2,2,1,-1,1,-1,1,-2], [-1,-1,-1,2,1,2,2,-1], [-1,-1,1,2,2,-2,-1,1], [-1,1,-1,-1,2,2,-2,1], [-1,1,1,2,-2,1,-2,-1], [-1,2,-2,1,-1,-1,1,2]]
primitive: true
components: ["8.17.2.5"]
transpose: "8.17.2.6"
cardinality: "2219625676800"
automorphism_group:
  order: "48"
  id: "48.28"
  structure: "C2 . S4 = SL(2,3) . C2"
  generators: [{rows: [4,-5,6,-1,2,-3,-8,7], columns: [-6,-7,-4,3,8,1,2,-5]}, {rows: [2,-1,-8,5,-4,7,-6,3], columns: [-3,-8,1,-6,-7,4,5,2]}, {rows: [1,8,-2,4,6,-7,-5,-3], columns: [3,1,2,6,5,7,4,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
