format: 1
label: "4.39.6.1"
order: 4
weight: 39
max_entry: 6
representative: [[-6,-1,-1,-1], [-1,-2,3,5], [-1,3,5,-2], [-1,5,-2,3]]
primitive: true
components: ["4.39.6.1"]
transpose: "4.39.6.1"
cardinality: "24576"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [1,3,4,2], columns: [1,4,2,3]}, {rows: [-1,-2,-3,-4], columns: [-1,-2,-3,-4]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-6,-1,-1,-1], [-1,-2,3,5], [-1,3,5,-2], [-1,5,-2,3]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
- representative: [[-5,-3,-2,-1], [-3,2,5,-1], [-2,5,-3,1], [-1,-1,1,6]]
  witness: {rows: [2,4,-3,-1], columns: [-4,-3,2,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
antisymmetric_subclasses: []
