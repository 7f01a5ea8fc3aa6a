format: 1
label: "6.50.5.11"
order: 6
weight: 50
max_entry: 5
representative: [[-5,-4,-2,-2,-1,0], [-4,1,3,4,2,-2], [-2,3,-1,2,-4,4], [-2,4,2,-5,0,-1], [-1,2,-4,0,5,2], [0,-2,4,-1,2,5]]
primitive: true
components: ["6.50.5.11"]
transpose: "6.50.5.11"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [5,-3,2,6,-1,-4], columns: [-5,3,-2,-6,1,4]}, {rows: [4,-2,-3,1,6,5], columns: [4,-2,-3,1,6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-4,-2,-2,-1,0], [-4,1,3,4,2,-2], [-2,3,-1,2,-4,4], [-2,4,2,-5,0,-1], [-1,2,-4,0,5,2], [0,-2,4,-1,2,5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[4,-2,-3,1,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-3,-4,-4,-2,-2,-1], [-4,0,1,-2,5,2], [-4,1,0,5,-2,2], [-2,-2,5,0,-1,-4], [-2,5,-2,-1,0,-4], [-1,2,2,-4,-4,3]]
  witness: {rows: [-3,1,-4,-5,6,-2], columns: [2,6,-5,4,-1,-3]}
  saut_order: "4"
  saut_generators: [[1,3,2,5,4,6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-3,-4,-4,-2,-2,-1], [-4,1,0,-2,5,2], [-4,0,1,5,-2,2], [-2,-2,5,-1,0,-4], [-2,5,-2,0,-1,-4], [-1,2,2,-4,-4,3]]
  witness: {rows: [-3,1,-4,6,-5,-2], columns: [2,-5,6,4,-1,-3]}
  saut_order: "4"
  saut_generators: [[1,3,2,5,4,6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-2,-5,-4,-2,-1,0], [-5,-2,4,2,0,-1], [-4,4,-1,-3,-2,2], [-2,2,-3,1,4,-4], [-1,0,-2,4,2,5], [0,-1,2,-4,5,2]]
  witness: {rows: [1,4,-2,-3,6,5], columns: [4,1,2,3,5,6]}
  saut_order: "4"
  saut_generators: [[2,1,-3,-4,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
