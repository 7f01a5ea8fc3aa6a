format: 1
label: "4.10.2.1"
order: 4
weight: 10
max_entry: 2
representative: [[-2,-2,-1,-1], [-2,2,-1,1], [-1,-1,2,2], [-1,1,2,-2]]
primitive: true
components: ["4.10.2.1"]
transpose: "4.10.2.1"
cardinality: "9216"
automorphism_group:
  order: "16"
  id: "16.13"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [3,-4,-1,2], columns: [-4,-3,2,1]}, {rows: [2,1,4,3], columns: [1,-2,3,-4]}, {rows: [-1,2,-3,4], columns: [-2,-1,-4,-3]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-2,-2,-1,-1], [-2,2,-1,1], [-1,-1,2,2], [-1,1,2,-2]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "4"
  saut_generators: [[4,-3,-2,1], [-1,-2,-3,-4]]
  cardinality: "96"
- representative: [[-1,-2,-2,-1], [-2,-1,1,2], [-2,1,1,-2], [-1,2,-2,1]]
  witness: {rows: [1,4,-3,-2], columns: [4,1,2,3]}
  saut_order: "4"
  saut_generators: [[2,1,-4,-3], [-1,-2,-3,-4]]
  cardinality: "96"
antisymmetric_subclasses: []
