format: 1
label: "6.50.6.53"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-2,-2,-2,-1,-1], [-2,-3,2,5,2,2], [-2,2,6,-2,-1,1], [-2,5,-2,3,-2,2], [-1,2,-1,-2,6,2], [-1,2,1,2,2,-6]]
primitive: true
components: ["6.50.6.53"]
transpose: "6.50.6.53"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [5,-4,6,2,-1,-3], columns: [-5,4,-6,-2,1,3]}, {rows: [3,-4,-1,2,6,-5], columns: [-3,4,1,-2,-6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-2,-2,-1,-1], [-2,-3,2,5,2,2], [-2,2,6,-2,-1,1], [-2,5,-2,3,-2,2], [-1,2,-1,-2,6,2], [-1,2,1,2,2,-6]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[6,-2,-5,-4,-3,1], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-5,-3,-2,-2,-2,-2], [-3,5,-2,-2,2,2], [-2,-2,1,2,-1,6], [-2,-2,2,1,6,-1], [-2,2,-1,6,-1,-2], [-2,2,6,-1,-2,-1]]
  witness: {rows: [-4,2,1,-6,-3,-5], columns: [2,4,-5,-3,6,-1]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-5,-3,-2,-2,-2,-2], [-3,5,-2,-2,2,2], [-2,-2,2,1,-1,6], [-2,-2,1,2,6,-1], [-2,2,-1,6,-2,-1], [-2,2,6,-1,-1,-2]]
  witness: {rows: [-4,2,1,-6,-5,-3], columns: [2,4,-3,-5,6,-1]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-3,-5,-2,-2,-2,-2], [-5,3,-2,-2,2,2], [-2,-2,-1,6,1,2], [-2,-2,6,-1,2,1], [-2,2,1,2,1,-6], [-2,2,2,1,-6,1]]
  witness: {rows: [-4,-2,1,-6,3,5], columns: [4,2,6,-1,-5,-3]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
