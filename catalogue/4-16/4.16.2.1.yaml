format: 1
label: "4.16.2.1"
order: 4
weight: 16
max_entry: 2
representative: [[-2,-2,-2,-2], [-2,-2,2,2], [-2,2,-2,2], [-2,2,2,-2]]
primitive: true
components: ["4.16.2.1"]
transpose: "4.16.2.1"
cardinality: "768"
automorphism_group:
  order: "192"
  id: "192.1493"
  structure: "(((C2 x C2 x C2) : (C2 x C2)) : C3) : C2"
  generators: [{rows: [2,1,3,4], columns: [1,2,-4,-3]}, {rows: [-1,2,3,-4], columns: [-4,-3,-2,-1]}, {rows: [1,3,2,4], columns: [1,3,2,4]}, {rows: [1,2,4,3], columns: [1,2,4,3]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-2,-2,-2,-2], [-2,-2,2,2], [-2,2,-2,2], [-2,2,2,-2]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "48"
  saut_generators: [[2,1,-3,-4], [1,3,2,4], [1,2,4,3]]
  cardinality: "8"
- representative: [[-2,-2,-2,-2], [-2,-2,2,2], [-2,2,2,-2], [-2,2,-2,2]]
  witness: {rows: [1,2,3,4], columns: [1,2,4,3]}
  saut_order: "8"
  saut_generators: [[2,1,-3,-4], [-1,-2,-3,-4], [1,2,4,3]]
  cardinality: "48"
- representative: [[2,-2,-2,-2], [-2,2,-2,-2], [-2,-2,2,-2], [-2,-2,-2,2]]
  witness: {rows: [1,2,3,-4], columns: [-4,3,2,1]}
  saut_order: "48"
  saut_generators: [[2,1,3,4], [-1,-2,-3,-4], [1,3,2,4], [1,2,4,3]]
  cardinality: "8"
antisymmetric_subclasses: []
