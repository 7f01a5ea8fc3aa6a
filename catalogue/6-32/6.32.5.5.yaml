format: 1
label: "6.32.5.5"
order: 6
weight: 32
max_entry: 5
representative: [[-5,-2,-1,-1,-1,0], [-2,4,-2,2,2,0], [-1,-2,3,3,3,0], [-1,2,3,-1,-1,-4], [-1,2,3,-1,-1,4], [0,0,0,-4,4,0]]
primitive: true
components: ["6.32.5.5"]
transpose: "6.32.5.5"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [1,2,3,5,4,6], columns: [1,2,3,4,5,-6]}, {rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}, {rows: [1,2,3,4,5,-6], columns: [1,2,3,5,4,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-1,-1,-1,0], [-2,4,-2,2,2,0], [-1,-2,3,3,3,0], [-1,2,3,-1,-1,-4], [-1,2,3,-1,-1,4], [0,0,0,-4,4,0]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[1,2,3,5,4,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-4,-2,-2,-2,-2,0], [-2,-3,1,3,3,0], [-2,1,5,-1,-1,0], [-2,3,-1,1,1,-4], [-2,3,-1,1,1,4], [0,0,0,-4,4,0]]
  witness: {rows: [2,-3,-1,4,5,-6], columns: [-2,3,1,-4,-5,6]}
  saut_order: "4"
  saut_generators: [[1,2,3,5,4,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
