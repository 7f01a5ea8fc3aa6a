format: 1
label: "6.29.4.2"
order: 6
weight: 29
max_entry: 4
representative: [[-4,-3,-1,-1,-1,-1], [-3,3,-1,0,1,3], [-1,-1,1,3,4,-1], [-1,0,3,3,-3,1], [-1,1,4,-3,1,-1], [-1,3,-1,1,-1,-4]]
primitive: true
components: ["6.29.4.2"]
transpose: "6.29.4.2"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [5,4,-6,-2,-1,3], columns: [-3,4,1,-2,6,-5]}, {rows: [3,-4,-1,2,-6,5], columns: [-5,-4,6,2,1,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-3,-1,-1,-1,-1], [-3,3,-1,0,1,3], [-1,-1,1,3,4,-1], [-1,0,3,3,-3,1], [-1,1,4,-3,1,-1], [-1,3,-1,1,-1,-4]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[6,-2,5,-4,3,1], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-3,-3,-3,-1,-1,0], [-3,-1,4,-1,1,-1], [-3,4,-1,1,-1,-1], [-1,-1,1,4,-1,3], [-1,1,-1,-1,4,3], [0,-1,-1,3,3,-3]]
  witness: {rows: [-2,1,-6,3,-5,-4], columns: [2,6,-1,5,-3,4]}
  saut_order: "4"
  saut_generators: [[1,3,2,5,4,6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
