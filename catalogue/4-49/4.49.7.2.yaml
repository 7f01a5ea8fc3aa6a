format: 1
label: "4.49.7.2"
order: 4
weight: 49
max_entry: 7
representative: [[-7,0,0,0], [0,-6,-3,-2], [0,-3,2,6], [0,-2,6,-3]]
primitive: false
components: ["1.49.7.1", "3.49.6.1"]
transpose: "4.49.7.2"
cardinality: "12288"
automorphism_group:
  order: "12"
  id: "12.5"
  structure: "C6 x C2"
  generators: [{rows: [1,3,-4,-2], columns: [1,-4,2,-3]}, {rows: [1,-2,-3,-4], columns: [1,-2,-3,-4]}, {rows: [-1,2,3,4], columns: [-1,2,3,4]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-7,0,0,0], [0,-6,-3,-2], [0,-3,2,6], [0,-2,6,-3]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "4"
  saut_generators: [[-1,2,3,4], [1,-2,-3,-4]]
  cardinality: "96"
- representative: [[-7,0,0,0], [0,-2,-6,-3], [0,-6,3,-2], [0,-3,-2,6]]
  witness: {rows: [1,2,-3,4], columns: [1,4,2,3]}
  saut_order: "4"
  saut_generators: [[-1,2,3,4], [1,-2,-3,-4]]
  cardinality: "96"
- representative: [[-6,-3,-2,0], [-3,2,6,0], [-2,6,-3,0], [0,0,0,7]]
  witness: {rows: [2,3,4,1], columns: [2,3,4,-1]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,4], [1,2,3,-4]]
  cardinality: "96"
- representative: [[-2,-6,-3,0], [-6,3,-2,0], [-3,-2,6,0], [0,0,0,7]]
  witness: {rows: [2,-3,4,1], columns: [4,2,3,-1]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,4], [1,2,3,-4]]
  cardinality: "96"
antisymmetric_subclasses: []
