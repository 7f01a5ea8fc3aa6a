format: 1
label: "6.50.4.1"
order: 6
weight: 50
max_entry: 4
representative: [[-4,-4,-4,-1,-1,0], [-4,0,3,0,4,-3], [-4,4,0,1,-1,4], [-1,-1,4,-4,-4,0], [-1,1,0,4,-4,-4], [0,-4,3,4,0,3]]
primitive: true
components: ["6.50.4.1"]
transpose: "6.50.4.1"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.11"
  structure: "C2 x D8"
  generators: [{rows: [4,-2,5,1,3,-6], columns: [5,4,-3,2,1,-6]}, {rows: [3,2,1,5,4,-6], columns: [1,-2,-6,-4,5,-3]}, {rows: [-1,-6,3,-4,5,-2], columns: [-2,-1,-3,-5,-4,6]}]
transpose_witness: {rows: [1,3,2,5,4,-6], columns: [1,3,2,5,4,-6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-4,-4,-1,-1,0], [-4,3,0,0,4,-3], [-4,0,4,1,-1,4], [-1,0,1,4,-4,-4], [-1,4,-1,-4,-4,0], [0,-3,4,-4,0,-3]]
  witness: {rows: [1,2,3,5,4,-6], columns: [1,3,2,4,5,6]}
  saut_order: "4"
  saut_generators: [[5,-2,4,3,1,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-3,-4,-4,-3,0,0], [-4,-1,4,0,-4,-1], [-4,4,-1,0,1,4], [-3,0,0,3,4,-4], [0,-4,1,4,1,4], [0,-1,4,-4,4,1]]
  witness: {rows: [-2,1,-4,-6,5,3], columns: [3,5,-1,-6,2,4]}
  saut_order: "4"
  saut_generators: [[1,3,2,4,-6,-5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
