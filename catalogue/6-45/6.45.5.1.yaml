format: 1
label: "6.45.5.1"
order: 6
weight: 45
max_entry: 5
representative: [[-5,-4,-1,-1,-1,-1], [-4,3,1,1,3,3], [-1,1,1,4,-5,1], [-1,1,4,1,1,-5], [-1,3,-5,1,0,-3], [-1,3,1,-5,-3,0]]
primitive: true
components: ["6.45.5.1"]
transpose: "6.45.5.1"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,2,4,3,6,5], columns: [1,2,4,3,6,5]}, {rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-4,-1,-1,-1,-1], [-4,3,1,1,3,3], [-1,1,1,4,-5,1], [-1,1,4,1,1,-5], [-1,3,-5,1,0,-3], [-1,3,1,-5,-3,0]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-5,-4,-1,-1,-1,-1], [-4,3,1,1,3,3], [-1,1,4,1,-5,1], [-1,1,1,4,1,-5], [-1,3,-5,1,-3,0], [-1,3,1,-5,0,-3]]
  witness: {rows: [1,2,3,4,6,5], columns: [1,2,4,3,5,6]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-4,-5,-1,-1,-1,-1], [-5,3,0,1,1,3], [-1,0,3,-1,5,-3], [-1,1,-1,5,-1,-4], [-1,1,5,-1,-4,-1], [-1,3,-3,-4,-1,-3]]
  witness: {rows: [3,-6,5,-1,4,2], columns: [-4,5,-6,1,-3,-2]}
  saut_order: "4"
  saut_generators: [[5,-3,-2,4,1,6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-3,-4,-3,-3,-1,-1], [-4,5,-1,-1,-1,-1], [-3,-1,0,3,-1,5], [-3,-1,3,0,5,-1], [-1,-1,-1,5,-1,-4], [-1,-1,5,-1,-4,-1]]
  witness: {rows: [2,-1,6,5,3,4], columns: [-2,1,-6,-5,-3,-4]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
