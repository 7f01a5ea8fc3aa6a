format: 1
label: "7.36.5.373"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-2,-2,-1,-1,-1,0], [-2,1,4,-2,1,1,-3], [-2,4,1,1,-2,1,3], [-1,-1,-1,2,2,5,0], [-1,-1,2,1,4,-2,3], [-1,2,-1,4,1,-2,-3], [0,-3,3,3,-3,0,0]]
primitive: true
components: ["7.36.5.373"]
transpose: "7.36.5.377"
cardinality: "52022476800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-4,5,6,1,-3,-2,-7], columns: [6,4,5,-3,-2,-1,-7]}, {rows: [1,3,2,4,6,5,-7], columns: [1,3,2,5,4,6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
