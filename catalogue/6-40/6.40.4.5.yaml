format: 1
label: "6.40.4.5"
order: 6
weight: 40
max_entry: 4
representative: [[-4,-4,-2,-2,0,0], [-3,3,-1,1,-4,-2], [-3,3,-1,1,4,2], [-2,-2,4,4,0,0], [-1,1,3,-3,-2,4], [-1,1,3,-3,2,-4]]
primitive: true
components: ["6.40.4.5"]
transpose: "6.40.4.5"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.10"
  structure: "C4 x C2 x C2"
  generators: [{rows: [4,5,6,-1,-2,-3], columns: [-3,-4,1,2,-6,5]}, {rows: [1,3,2,4,6,5], columns: [1,2,3,4,-5,-6]}, {rows: [1,-2,-3,4,-5,-6], columns: [2,1,4,3,-5,-6]}]
transpose_witness: {rows: [5,1,-2,6,3,-4], columns: [2,-3,5,-6,1,4], transpose: true}
symmetric_subclasses:
- representative: [[-3,-4,-3,-2,-1,-1], [-4,0,4,0,-2,2], [-3,4,-3,2,-1,-1], [-2,0,2,0,4,-4], [-1,-2,-1,4,3,3], [-1,2,-1,-4,3,3]]
  witness: {rows: [2,1,3,4,5,6], columns: [1,5,-2,6,3,-4]}
  saut_order: "4"
  saut_generators: [[3,-2,1,-4,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-1,-4,-3,-3,-2,-1], [-4,0,-2,2,0,4], [-3,-2,1,1,4,-3], [-3,2,1,1,-4,-3], [-2,0,4,-4,0,2], [-1,4,-3,-3,2,-1]]
  witness: {rows: [2,-4,-6,-5,1,3], columns: [3,5,-2,1,6,-4]}
  saut_order: "4"
  saut_generators: [[6,-2,4,3,-5,1], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
