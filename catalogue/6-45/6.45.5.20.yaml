format: 1
label: "6.45.5.20"
order: 6
weight: 45
max_entry: 5
representative: [[-5,-2,-2,-2,-2,-2], [-2,-2,-2,1,4,4], [-2,-2,4,4,-2,1], [-2,1,4,-2,4,-2], [-2,4,-2,4,1,-2], [-2,4,1,-2,-2,4]]
primitive: true
components: ["6.45.5.20"]
transpose: "6.45.5.20"
cardinality: "106168320"
automorphism_group:
  order: "20"
  id: "20.4"
  structure: "D20"
  generators: [{rows: [1,3,2,4,6,5], columns: [1,2,5,6,3,4]}, {rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}, {rows: [1,2,5,6,3,4], columns: [1,3,2,4,6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-2,-2,-2,-2], [-2,-2,-2,1,4,4], [-2,-2,4,4,-2,1], [-2,1,4,-2,4,-2], [-2,4,-2,4,1,-2], [-2,4,1,-2,-2,4]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[1,4,6,2,5,3], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-5,-2,-2,-2,-2,-2], [-2,1,-2,-2,4,4], [-2,-2,1,4,-2,4], [-2,-2,4,1,4,-2], [-2,4,-2,4,1,-2], [-2,4,4,-2,-2,1]]
  witness: {rows: [1,2,4,6,3,5], columns: [1,4,2,3,6,5]}
  saut_order: "20"
  saut_generators: [[1,3,2,5,4,6], [-1,-2,-3,-4,-5,-6], [1,2,4,3,6,5]]
  cardinality: "2304"
- representative: [[-4,-4,-2,-2,-2,-1], [-4,2,-2,1,4,2], [-2,-2,5,2,2,-2], [-2,1,2,2,-4,4], [-2,4,2,-4,-1,-2], [-1,2,-2,4,-2,-4]]
  witness: {rows: [2,4,-1,-3,-6,5], columns: [-5,-6,1,2,3,-4]}
  saut_order: "4"
  saut_generators: [[6,-4,3,-2,5,1], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-1,-4,-4,-2,-2,-2], [-4,-1,2,-2,-2,4], [-4,2,-1,-2,4,-2], [-2,-2,-2,5,2,2], [-2,-2,4,2,-1,-4], [-2,4,-2,2,-4,-1]]
  witness: {rows: [2,3,5,-1,-4,-6], columns: [-4,-6,-5,1,2,3]}
  saut_order: "20"
  saut_generators: [[2,1,-6,4,5,-3], [-1,-2,-3,-4,-5,-6], [1,3,2,4,6,5]]
  cardinality: "2304"
antisymmetric_subclasses: []
