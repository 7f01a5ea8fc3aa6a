format: 1
label: "6.45.6.15"
order: 6
weight: 45
max_entry: 6
representative: [[-6,-3,0,0,0,0], [-3,6,0,0,0,0], [0,0,-6,-2,-2,-1], [0,0,-2,1,2,6], [0,0,-2,6,1,-2], [0,0,-1,-2,6,-2]]
primitive: false
components: ["2.45.6.1", "4.45.6.3"]
transpose: "6.45.6.15"
cardinality: "66355200"
automorphism_group:
  order: "32"
  id: "32.3"
  structure: "C8 x C4"
  generators: [{rows: [1,2,4,-5,-6,-3], columns: [1,2,-6,-5,3,-4]}, {rows: [2,-1,3,4,5,6], columns: [-2,1,3,4,5,6]}]
transpose_witness: {rows: [1,2,3,5,4,6], columns: [1,2,3,5,4,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-3,0,0,0,0], [-3,6,0,0,0,0], [0,0,-6,-2,-2,-1], [0,0,-2,2,1,6], [0,0,-2,1,6,-2], [0,0,-1,6,-2,-2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,5,4,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-6,-3,0,0,0,0], [-3,6,0,0,0,0], [0,0,-2,-6,-2,-1], [0,0,-6,1,2,2], [0,0,-2,2,-1,-6], [0,0,-1,2,-6,2]]
  witness: {rows: [1,2,3,-6,-4,-5], columns: [1,2,5,3,4,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-6,-2,-2,-1,0,0], [-2,2,1,6,0,0], [-2,1,6,-2,0,0], [-1,6,-2,-2,0,0], [0,0,0,0,-3,-6], [0,0,0,0,-6,3]]
  witness: {rows: [3,4,5,6,1,-2], columns: [3,5,4,6,2,1]}
  saut_order: "4"
  saut_generators: [[1,2,3,4,-5,-6], [-1,-2,-3,-4,5,6]]
  cardinality: "11520"
- representative: [[-3,-6,0,0,0,0], [-6,3,0,0,0,0], [0,0,-2,-6,-2,-1], [0,0,-6,1,2,2], [0,0,-2,2,-1,-6], [0,0,-1,2,-6,2]]
  witness: {rows: [1,-2,3,-6,-4,-5], columns: [2,1,5,3,4,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
