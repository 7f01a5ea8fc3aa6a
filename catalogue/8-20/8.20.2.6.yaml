format: 1
label: "8.20.2.6"
order: 8
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,-1,-1], [-2,-2,2,2,-1,-1,1,1], [-2,2,-1,-1,-1,1,2,2], [-2,2,1,1,-1,1,-2,-2], [-1,-1,-2,2,2,2,-1,1], [-1,-1,2,-2,2,2,1,-1], [-1,1,-1,1,2,-2,2,-2], [-1,1,1,-1,2,-2,-2,2]]
primitive: true
components: ["8.20.2.6"]
transpose: "8.20.2.8"
cardinality: "832359628800"
automorphism_group:
  order: "128"
  id: "128.929"
  structure: null
  generators: [{rows: [3,4,-1,-2,7,8,-5,-6], columns: [-2,1,-7,-8,-6,5,3,4]}, {rows: [2,1,-3,-4,6,5,-7,-8], columns: [2,1,-3,-4,6,5,-7,-8]}, {rows: [1,-2,5,-6,3,-4,7,-8], columns: [3,4,1,2,7,8,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
