format: 1
label: "4.21.4.1"
order: 4
weight: 21
max_entry: 4
representative: [[-4,-2,-1,0], [-2,3,2,-2], [-1,2,0,4], [0,-2,4,1]]
primitive: true
components: ["4.21.4.1"]
transpose: "4.21.4.1"
cardinality: "24576"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [3,-2,4,-1], columns: [-4,-2,1,3]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-4,-2,-1,0], [-2,3,2,-2], [-1,2,0,4], [0,-2,4,1]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
- representative: [[-3,-2,-2,-2], [-2,-1,0,4], [-2,0,4,-1], [-2,4,-1,0]]
  witness: {rows: [-2,1,-3,4], columns: [2,3,-4,-1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
antisymmetric_subclasses: []
