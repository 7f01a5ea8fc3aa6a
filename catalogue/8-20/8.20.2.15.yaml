format: 1
label: "8.20.2.15"
order: 8
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,-1,-1], [-2,-1,-1,2,-1,1,2,2], [-2,1,2,-1,-1,2,-2,1], [-2,2,1,1,-1,-2,1,-2], [-1,-2,2,1,2,-2,-1,1], [-1,-1,1,-1,2,2,2,-2], [-1,1,-2,2,2,1,-2,-1], [-1,2,-1,-2,2,-1,1,2]]
primitive: true
components: ["8.20.2.15"]
transpose: "8.20.2.17"
cardinality: "2219625676800"
automorphism_group:
  order: "48"
  id: "48.28"
  structure: "C2 . S4 = SL(2,3) . C2"
  generators: [{rows: [3,5,-1,-7,-2,-8,4,6], columns: [-3,7,1,-6,-8,4,-2,5]}, {rows: [1,-4,5,-8,-7,6,-3,2], columns: [2,4,3,1,7,5,6,8]}]
transpose_witness: {rows: [1,3,2,4,5,6,8,7], columns: [1,2,4,3,7,8,6,5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
