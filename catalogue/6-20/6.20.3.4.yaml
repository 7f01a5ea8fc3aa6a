format: 1
label: "6.20.3.4"
order: 6
weight: 20
max_entry: 3
representative: [[-3,-3,-1,-1,0,0], [-2,2,-1,1,-3,-1], [-2,2,-1,1,3,1], [-1,-1,3,3,0,0], [-1,1,2,-2,-1,3], [-1,1,2,-2,1,-3]]
primitive: true
components: ["6.20.3.4"]
transpose: "6.20.3.4"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.10"
  structure: "C4 x C2 x C2"
  generators: [{rows: [-4,5,6,1,-2,-3], columns: [4,3,-2,-1,-6,5]}, {rows: [1,3,2,4,6,5], columns: [1,2,3,4,-5,-6]}, {rows: [1,-2,-3,4,-5,-6], columns: [2,1,4,3,-5,-6]}]
transpose_witness: {rows: [5,1,-2,6,3,-4], columns: [2,-3,5,-6,1,4], transpose: true}
symmetric_subclasses:
- representative: [[-2,-3,-2,-1,-1,-1], [-3,0,3,-1,0,1], [-2,3,-2,-1,1,-1], [-1,-1,-1,2,3,2], [-1,0,1,3,0,-3], [-1,1,-1,2,-3,2]]
  witness: {rows: [2,1,3,5,4,6], columns: [1,5,-2,3,6,-4]}
  saut_order: "4"
  saut_generators: [[3,-2,1,6,-5,4], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-1,-3,-2,-2,-1,-1], [-3,0,-1,1,0,3], [-2,-1,1,1,3,-2], [-2,1,1,1,-3,-2], [-1,0,3,-3,0,1], [-1,3,-2,-2,1,-1]]
  witness: {rows: [2,4,-6,-5,-1,3], columns: [-4,5,1,-2,6,3]}
  saut_order: "4"
  saut_generators: [[6,-2,4,3,-5,1], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
