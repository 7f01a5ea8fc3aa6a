format: 1
label: "7.36.5.64"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1,0,0,0], [-2,2,1,3,-4,-1,-1], [-2,2,1,3,4,1,1], [-1,1,5,-3,0,0,0], [-1,3,-2,-2,0,-3,3], [-1,3,-2,-2,0,3,-3], [0,0,0,0,-2,4,4]]
primitive: true
components: ["7.36.5.64"]
transpose: "7.36.5.146"
cardinality: "52022476800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [1,3,2,4,5,6,-7], columns: [1,2,3,4,-5,-7,-6]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}, {rows: [1,2,3,4,6,5,7], columns: [1,2,3,4,5,7,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
