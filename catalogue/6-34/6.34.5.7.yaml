format: 1
label: "6.34.5.7"
order: 6
weight: 34
max_entry: 5
representative: [[-5,-2,-2,-1,0,0], [-2,1,4,0,-3,-2], [-2,4,1,0,2,3], [-1,0,0,5,2,-2], [0,-3,2,2,-1,4], [0,-2,3,-2,4,-1]]
primitive: true
components: ["6.34.5.7"]
transpose: "6.34.5.7"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [4,5,-6,-1,-2,3], columns: [-4,-5,6,1,2,-3]}, {rows: [1,3,2,4,-6,-5], columns: [1,3,2,4,-6,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-2,-1,0,0], [-2,1,4,0,-3,-2], [-2,4,1,0,2,3], [-1,0,0,5,2,-2], [0,-3,2,2,-1,4], [0,-2,3,-2,4,-1]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[1,3,2,4,-6,-5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-5,-2,-2,-1,0,0], [-2,4,1,0,-3,-2], [-2,1,4,0,2,3], [-1,0,0,5,2,-2], [0,-3,2,2,-4,1], [0,-2,3,-2,1,-4]]
  witness: {rows: [1,2,3,4,-6,-5], columns: [1,3,2,4,5,6]}
  saut_order: "4"
  saut_generators: [[1,3,2,4,-6,-5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-3,-4,-2,-2,-1,0], [-4,3,0,1,-2,-2], [-2,0,1,2,0,5], [-2,1,2,-3,4,0], [-1,-2,0,4,3,-2], [0,-2,5,0,-2,-1]]
  witness: {rows: [2,-6,-4,-3,5,-1], columns: [5,-3,1,6,-2,-4]}
  saut_order: "4"
  saut_generators: [[4,-5,-3,1,-2,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-2,-4,-3,-2,-1,0], [-4,2,1,0,-3,-2], [-3,1,-2,2,4,0], [-2,0,2,-1,0,5], [-1,-3,4,0,2,-2], [0,-2,0,5,-2,1]]
  witness: {rows: [2,-5,-3,4,6,-1], columns: [6,-3,5,1,-2,4]}
  saut_order: "4"
  saut_generators: [[3,-5,1,-4,-2,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
