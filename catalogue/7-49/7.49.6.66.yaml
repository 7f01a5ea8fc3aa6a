format: 1
label: "7.49.6.66"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-3,-1,-1,-1,-1,0], [-2,3,-3,1,1,4,-3], [-2,3,4,1,1,-3,-3], [-2,4,1,-1,-1,1,5], [-1,-2,2,4,4,2,2], [0,-1,3,-5,2,3,-1], [0,-1,3,2,-5,3,-1]]
primitive: true
components: ["7.49.6.66"]
transpose: "7.49.6.83"
cardinality: "52022476800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [1,3,2,4,5,6,7], columns: [1,2,6,4,5,3,7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}, {rows: [1,2,3,4,5,7,6], columns: [1,2,3,5,4,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
