format: 1
label: "8.20.2.4"
order: 8
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,-1,-1], [-2,-2,2,2,-1,-1,1,1], [-2,2,-2,2,-1,1,-1,1], [-2,2,2,-2,-1,1,1,-1], [-1,-1,-1,1,2,2,2,-2], [-1,-1,1,-1,2,2,-2,2], [-1,1,-1,-1,2,-2,2,2], [-1,1,1,1,2,-2,-2,-2]]
primitive: true
components: ["8.20.2.4"]
transpose: "8.20.2.5"
cardinality: "277453209600"
automorphism_group:
  order: "384"
  id: "384.5606"
  structure: null
  generators: [{rows: [5,6,7,8,-1,-2,-3,-4], columns: [-5,-6,-7,8,1,2,3,-4]}, {rows: [2,1,-4,-3,5,6,-7,-8], columns: [2,1,-4,-3,6,5,-8,-7]}, {rows: [1,2,4,3,6,5,7,8], columns: [1,2,4,3,5,6,8,7]}, {rows: [1,3,2,4,5,7,6,8], columns: [1,3,2,4,5,7,6,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
