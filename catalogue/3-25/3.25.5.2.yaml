format: 1
label: "3.25.5.2"
order: 3
weight: 25
max_entry: 5
representative: [[-5,0,0], [0,-4,-3], [0,-3,4]]
primitive: false
components: ["1.25.5.1", "2.25.4.1"]
transpose: "3.25.5.2"
cardinality: "288"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [1,3,-2], columns: [1,-3,2]}, {rows: [-1,2,3], columns: [-1,2,3]}]
transpose_witness: {rows: [1,2,3], columns: [1,2,3], transpose: true}
symmetric_subclasses:
- representative: [[-5,0,0], [0,-4,-3], [0,-3,4]]
  witness: {rows: [1,2,3], columns: [1,2,3]}
  saut_order: "4"
  saut_generators: [[-1,2,3], [1,-2,-3]]
  cardinality: "12"
- representative: [[-5,0,0], [0,-3,-4], [0,-4,3]]
  witness: {rows: [1,2,-3], columns: [1,3,2]}
  saut_order: "4"
  saut_generators: [[-1,2,3], [1,-2,-3]]
  cardinality: "12"
- representative: [[-4,-3,0], [-3,4,0], [0,0,5]]
  witness: {rows: [2,3,1], columns: [2,3,-1]}
  saut_order: "4"
  saut_generators: [[-1,-2,3], [1,2,-3]]
  cardinality: "12"
- representative: [[-3,-4,0], [-4,3,0], [0,0,5]]
  witness: {rows: [2,-3,1], columns: [3,2,-1]}
  saut_order: "4"
  saut_generators: [[-1,-2,3], [1,2,-3]]
  cardinality: "12"
antisymmetric_subclasses: []
