format: 1
label: "4.18.4.2"
order: 4
weight: 18
max_entry: 4
representative: [[-4,-1,-1,0], [-1,2,2,-3], [-1,2,2,3], [0,-3,3,0]]
primitive: true
components: ["4.18.4.2"]
transpose: "4.18.4.2"
cardinality: "18432"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [1,3,2,4], columns: [1,2,3,-4]}, {rows: [-1,-2,-3,4], columns: [-1,-3,-2,-4]}, {rows: [1,2,3,-4], columns: [1,3,2,4]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-4,-1,-1,0], [-1,2,2,-3], [-1,2,2,3], [0,-3,3,0]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "4"
  saut_generators: [[1,3,2,-4], [-1,-2,-3,-4]]
  cardinality: "96"
- representative: [[-2,-3,-2,-1], [-3,0,3,0], [-2,3,-2,-1], [-1,0,-1,4]]
  witness: {rows: [2,4,3,-1], columns: [-3,4,-2,1]}
  saut_order: "4"
  saut_generators: [[3,-2,1,4], [-1,-2,-3,-4]]
  cardinality: "96"
antisymmetric_subclasses: []
