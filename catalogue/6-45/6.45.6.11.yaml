format: 1
label: "6.45.6.11"
order: 6
weight: 45
max_entry: 6
representative: [[-6,-2,-2,-1,0,0], [-2,2,2,4,-4,-1], [-2,2,5,-2,2,2], [-1,4,-2,2,4,-2], [0,-4,2,4,3,0], [0,-1,2,-2,0,-6]]
primitive: true
components: ["6.45.6.11"]
transpose: "6.45.6.11"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [6,4,-3,2,-5,1], columns: [6,4,-3,2,-5,1]}, {rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-2,-1,0,0], [-2,2,2,4,-4,-1], [-2,2,5,-2,2,2], [-1,4,-2,2,4,-2], [0,-4,2,4,3,0], [0,-1,2,-2,0,-6]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[6,4,-3,2,-5,1], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-5,-2,-2,-2,-2,-2], [-2,-3,0,0,4,4], [-2,0,0,6,-2,1], [-2,0,6,0,1,-2], [-2,4,-2,1,4,-2], [-2,4,1,-2,-2,4]]
  witness: {rows: [3,5,6,-1,2,-4], columns: [-3,-5,1,-6,4,-2]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-5,-2,-2,-2,-2,-2], [-2,-3,0,0,4,4], [-2,0,6,0,-2,1], [-2,0,0,6,1,-2], [-2,4,-2,1,-2,4], [-2,4,1,-2,4,-2]]
  witness: {rows: [3,5,-1,6,2,-4], columns: [-3,-5,1,-6,-2,4]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-4,-4,-2,-2,-2,-1], [-4,3,-2,0,4,0], [-2,-2,5,2,2,-2], [-2,0,2,0,-1,6], [-2,4,2,-1,-4,-2], [-1,0,-2,6,-2,0]]
  witness: {rows: [2,5,-3,-6,4,-1], columns: [-4,5,-3,1,-2,6]}
  saut_order: "4"
  saut_generators: [[5,-2,-3,6,1,4], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
