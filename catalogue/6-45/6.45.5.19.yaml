format: 1
label: "6.45.5.19"
order: 6
weight: 45
max_entry: 5
representative: [[-5,-2,-2,-2,-2,-2], [-2,-4,1,2,2,4], [-2,1,4,-2,4,-2], [-2,2,-2,5,2,-2], [-2,2,4,2,-4,1], [-2,4,-2,-2,1,4]]
primitive: true
components: ["6.45.5.19"]
transpose: "6.45.5.19"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [4,-3,2,-1,-6,5], columns: [-4,3,-2,1,6,-5]}, {rows: [1,5,6,4,2,3], columns: [1,5,6,4,2,3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-2,-2,-2,-2], [-2,-4,1,2,2,4], [-2,1,4,-2,4,-2], [-2,2,-2,5,2,-2], [-2,2,4,2,-4,1], [-2,4,-2,-2,1,4]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,5,6,4,2,3]]
  cardinality: "11520"
- representative: [[-5,-2,-2,-2,-2,-2], [-2,-2,-2,1,4,4], [-2,-2,5,2,-2,2], [-2,1,2,2,4,-4], [-2,4,-2,4,-2,1], [-2,4,2,-4,1,2]]
  witness: {rows: [1,6,4,2,3,5], columns: [1,3,4,5,6,2]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,5,3,6,2,4]]
  cardinality: "11520"
- representative: [[-4,-4,-2,-2,-2,-1], [-4,4,-2,-1,2,2], [-2,-2,2,2,5,-2], [-2,-1,2,4,-2,4], [-2,2,5,-2,-2,-2], [-1,2,-2,4,-2,-4]]
  witness: {rows: [-6,2,1,-5,-4,-3], columns: [2,6,-4,-3,-1,5]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [6,-4,3,-2,5,1]]
  cardinality: "11520"
- representative: [[-2,-5,-2,-2,-2,-2], [-5,2,-2,-2,2,2], [-2,-2,1,4,-2,4], [-2,-2,4,1,4,-2], [-2,2,-2,4,-1,-4], [-2,2,4,-2,-4,-1]]
  witness: {rows: [1,-4,6,3,-2,-5], columns: [4,1,5,2,3,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,2,4,3,6,5]]
  cardinality: "11520"
antisymmetric_subclasses: []
