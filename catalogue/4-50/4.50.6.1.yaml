format: 1
label: "4.50.6.1"
order: 4
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1], [-3,6,-1,2], [-2,-1,6,3], [-1,2,3,-6]]
primitive: true
components: ["4.50.6.1"]
transpose: "4.50.6.1"
cardinality: "18432"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [3,4,-1,-2], columns: [-3,-4,1,2]}, {rows: [2,-1,4,-3], columns: [-2,1,-4,3]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-6,-3,-2,-1], [-3,6,-1,2], [-2,-1,6,3], [-1,2,3,-6]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "4"
  saut_generators: [[4,-3,-2,1], [-1,-2,-3,-4]]
  cardinality: "96"
- representative: [[-3,-6,-2,-1], [-6,3,1,-2], [-2,1,-3,6], [-1,-2,6,3]]
  witness: {rows: [1,-2,-4,3], columns: [2,1,3,4]}
  saut_order: "4"
  saut_generators: [[3,-4,1,-2], [-1,-2,-3,-4]]
  cardinality: "96"
- representative: [[-2,-6,-3,-1], [-6,2,1,-3], [-3,1,-2,6], [-1,-3,6,2]]
  witness: {rows: [1,-3,-4,2], columns: [3,1,2,4]}
  saut_order: "4"
  saut_generators: [[3,-4,1,-2], [-1,-2,-3,-4]]
  cardinality: "96"
- representative: [[-1,-6,-3,-2], [-6,-1,2,3], [-3,2,1,-6], [-2,3,-6,1]]
  witness: {rows: [1,4,-3,-2], columns: [4,1,2,3]}
  saut_order: "4"
  saut_generators: [[2,1,-4,-3], [-1,-2,-3,-4]]
  cardinality: "96"
antisymmetric_subclasses: []
