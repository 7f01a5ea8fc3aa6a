format: 1
label: "6.41.6.3"
order: 6
weight: 41
max_entry: 6
representative: [[-6,-1,-1,-1,-1,-1], [-1,-3,1,1,2,5], [-1,1,-1,3,5,-2], [-1,1,6,-1,1,-1], [-1,2,1,5,-3,1], [-1,5,-1,-2,1,3]]
primitive: true
components: ["6.41.6.3"]
transpose: "6.41.6.3"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [1,5,6,4,2,3], columns: [1,5,3,6,2,4]}, {rows: [-4,3,-2,1,6,-5], columns: [3,-4,-1,2,-6,5]}]
transpose_witness: {rows: [1,2,4,3,5,6], columns: [1,2,4,3,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-1,-1,-1,-1,-1], [-1,-3,1,1,2,5], [-1,1,3,-1,5,-2], [-1,1,-1,6,1,-1], [-1,2,5,1,-3,1], [-1,5,-2,-1,1,3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,4,3,5,6]}
  saut_order: "4"
  saut_generators: [[1,5,6,4,2,3], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-6,-1,-1,-1,-1,-1], [-1,-2,-1,1,3,5], [-1,-1,6,1,-1,1], [-1,1,1,2,5,-3], [-1,3,-1,5,-2,1], [-1,5,1,-3,1,2]]
  witness: {rows: [4,2,-1,-6,5,-3], columns: [-3,-5,1,4,-2,6]}
  saut_order: "4"
  saut_generators: [[1,5,3,6,2,4], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-5,-3,-2,-1,-1,-1], [-3,5,-1,-1,1,2], [-2,-1,5,1,-1,3], [-1,-1,1,1,6,-1], [-1,1,-1,6,-1,-1], [-1,2,3,-1,-1,-5]]
  witness: {rows: [2,6,-3,-4,-1,5], columns: [-6,2,-5,1,-3,-4]}
  saut_order: "4"
  saut_generators: [[6,-3,-2,4,5,1], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-1,-6,-1,-1,-1,-1], [-6,1,-1,-1,1,1], [-1,-1,1,5,-2,3], [-1,-1,5,1,3,-2], [-1,1,-2,3,-1,-5], [-1,1,3,-2,-5,-1]]
  witness: {rows: [4,1,2,5,6,3], columns: [1,-3,4,6,-5,-2]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
