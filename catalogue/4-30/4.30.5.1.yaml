format: 1
label: "4.30.5.1"
order: 4
weight: 30
max_entry: 5
representative: [[-5,-2,-1,0], [-2,3,4,-1], [-1,4,-3,2], [0,-1,2,5]]
primitive: true
components: ["4.30.5.1"]
transpose: "4.30.5.1"
cardinality: "36864"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,3,-2,-1], columns: [-4,-3,2,1]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-1,0], [-2,3,4,-1], [-1,4,-3,2], [0,-1,2,5]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
- representative: [[-4,-3,-2,-1], [-3,4,1,-2], [-2,1,0,5], [-1,-2,5,0]]
  witness: {rows: [2,-3,4,-1], columns: [-3,-2,1,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
antisymmetric_subclasses: []
