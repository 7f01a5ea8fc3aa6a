format: 1
label: "4.42.6.1"
order: 4
weight: 42
max_entry: 6
representative: [[-6,-2,-1,-1], [-2,2,3,5], [-1,3,4,-4], [-1,5,-4,0]]
primitive: true
components: ["4.42.6.1"]
transpose: "4.42.6.1"
cardinality: "73728"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4], columns: [-1,-2,-3,-4]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-1,-1], [-2,2,3,5], [-1,3,4,-4], [-1,5,-4,0]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
- representative: [[-4,-4,-3,-1], [-4,0,5,1], [-3,5,-2,-2], [-1,1,-2,6]]
  witness: {rows: [3,-4,2,-1], columns: [-3,4,-2,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
antisymmetric_subclasses: []
