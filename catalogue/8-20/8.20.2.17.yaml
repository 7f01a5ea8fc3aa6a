format: 1
label: "8.20.2.17"
order: 8
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,-1,-1], [-2,-1,1,2,-2,-1,1,2], [-2,-1,2,1,1,2,-1,-2], [-2,2,1,-1,2,-2,-1,1], [-1,-1,-1,-1,2,2,2,2], [-1,1,-2,2,1,-1,2,-2], [-1,2,-2,1,-1,2,-2,1], [-1,2,1,-2,-2,1,2,-1]]
primitive: true
components: ["8.20.2.17"]
transpose: "8.20.2.15"
cardinality: "2219625676800"
automorphism_group:
  order: "48"
  id: "48.28"
  structure: "C2 . S4 = SL(2,3) . C2"
  generators: [{rows: [2,-1,-8,6,7,-4,-5,3], columns: [-4,-8,5,1,-3,-7,6,2]}, {rows: [1,6,7,-3,5,-8,-4,-2], columns: [3,1,2,4,8,6,5,7]}]
transpose_witness: {rows: [1,2,4,3,8,7,5,6], columns: [1,3,2,4,5,6,8,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
