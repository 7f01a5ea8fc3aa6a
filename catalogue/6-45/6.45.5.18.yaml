format: 1
label: "6.45.5.18"
order: 6
weight: 45
max_entry: 5
representative: [[-5,-3,-3,-1,-1,0], [-3,1,4,-3,3,-1], [-3,4,1,3,-3,-1], [-1,-3,3,4,1,3], [-1,3,-3,1,4,3], [0,-1,-1,3,3,-5]]
primitive: true
components: ["6.45.5.18"]
transpose: "6.45.5.18"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-6,4,5,-2,-3,1], columns: [-6,5,4,-3,-2,1]}, {rows: [1,3,2,5,4,6], columns: [1,3,2,5,4,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-3,-1,-1,0], [-3,1,4,-3,3,-1], [-3,4,1,3,-3,-1], [-1,-3,3,4,1,3], [-1,3,-3,1,4,3], [0,-1,-1,3,3,-5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[1,3,2,5,4,6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-4,-3,-3,-3,-1,-1], [-3,-1,-1,4,3,3], [-3,-1,5,1,-3,0], [-3,4,1,-1,3,-3], [-1,3,-3,3,-4,-1], [-1,3,0,-3,-1,5]]
  witness: {rows: [2,4,-1,-5,3,-6], columns: [-3,-5,1,4,-2,6]}
  saut_order: "4"
  saut_generators: [[5,-4,3,-2,1,6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
