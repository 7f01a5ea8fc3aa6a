format: 1
label: "4.45.6.1"
order: 4
weight: 45
max_entry: 6
representative: [[-6,-3,0,0], [-2,4,-5,0], [-2,4,4,-3], [-1,2,2,6]]
primitive: true
components: ["4.45.6.1"]
transpose: "4.45.6.1"
cardinality: "73728"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4], columns: [-1,-2,-3,-4]}]
transpose_witness: {rows: [4,3,2,-1], columns: [-4,3,2,1], transpose: true}
symmetric_subclasses:
- representative: [[-5,-4,-2,0], [-4,4,2,-3], [-2,2,1,6], [0,-3,6,0]]
  witness: {rows: [-2,3,4,1], columns: [-3,2,-1,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
- representative: [[-4,-4,-3,-2], [-4,5,0,-2], [-3,0,0,6], [-2,-2,6,-1]]
  witness: {rows: [3,2,-1,4], columns: [-2,-3,4,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4]]
  cardinality: "192"
antisymmetric_subclasses: []
