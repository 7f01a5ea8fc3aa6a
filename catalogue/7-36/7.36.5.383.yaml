format: 1
label: "7.36.5.383"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-2,-2,-1,-1,-1,0], [-2,2,2,-2,0,4,-2], [-2,2,2,4,0,-2,-2], [-1,-2,4,-1,3,-1,2], [-1,0,0,3,-1,3,4], [-1,4,-2,-1,3,-1,2], [0,-2,-2,2,4,2,-2]]
primitive: true
components: ["7.36.5.383"]
transpose: "7.36.5.383"
cardinality: "52022476800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [1,2,3,6,5,4,7], columns: [1,3,2,4,5,6,7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}, {rows: [1,3,2,4,5,6,7], columns: [1,2,3,6,5,4,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-2,-1,-1,-1,0], [-2,2,2,-2,0,4,-2], [-2,2,2,4,0,-2,-2], [-1,-2,4,-1,3,-1,2], [-1,0,0,3,-1,3,4], [-1,4,-2,-1,3,-1,2], [0,-2,-2,2,4,2,-2]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "4"
  saut_generators: [[1,3,2,6,5,4,7], [-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "161280"
- representative: [[-2,-4,-2,-2,-2,-2,0], [-4,1,-1,-1,2,2,-3], [-2,-1,1,1,-2,4,3], [-2,-1,1,5,0,-2,-1], [-2,2,-2,0,2,-2,4], [-2,2,4,-2,-2,-2,0], [0,-3,3,-1,4,0,1]]
  witness: {rows: [2,4,-6,-1,-7,3,5], columns: [-3,-6,4,1,7,-2,-5]}
  saut_order: "4"
  saut_generators: [[-6,3,2,-4,-5,-1,-7], [-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "161280"
antisymmetric_subclasses: []
