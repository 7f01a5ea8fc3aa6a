format: 1
label: "6.36.5.6"
order: 6
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1,0,0], [-2,1,2,5,-1,-1], [-2,3,2,-1,3,3], [-1,2,1,-2,-5,1], [-1,2,1,-2,1,-5], [-1,3,-5,1,0,0]]
primitive: true
components: ["6.36.5.6"]
transpose: "6.36.5.6"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}, {rows: [-6,2,3,4,5,-1], columns: [-3,2,-1,4,5,6]}, {rows: [1,2,3,5,4,6], columns: [1,2,3,4,6,5]}]
transpose_witness: {rows: [5,4,-2,1,-3,-6], columns: [4,-3,-5,2,1,-6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-2,-1,-1,-1], [-2,1,1,-1,2,5], [-2,1,1,5,2,-1], [-1,-1,5,0,-3,0], [-1,2,2,-3,3,-3], [-1,5,-1,0,-3,0]]
  witness: {rows: [-2,5,4,-6,3,1], columns: [4,-1,3,-5,2,-6]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,3,2,6,5,4]]
  cardinality: "11520"
- representative: [[-3,-3,-3,-2,-2,-1], [-3,0,0,-1,5,1], [-3,0,0,5,-1,1], [-2,-1,5,-1,-1,-2], [-2,5,-1,-1,-1,-2], [-1,1,1,-2,-2,5]]
  witness: {rows: [3,6,-1,5,4,2], columns: [-2,-5,-6,1,-3,4]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,3,2,5,4,6]]
  cardinality: "11520"
antisymmetric_subclasses: []
