format: 1
label: "7.36.4.9"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-2,0,0,0,0], [-3,2,2,-4,-1,-1,-1], [-3,2,2,4,-1,1,1], [-1,2,-2,0,3,-3,3], [-1,2,-2,0,3,3,-3], [0,-2,4,0,4,0,0], [0,0,0,-2,0,4,4]]
primitive: true
components: ["7.36.4.9"]
transpose: "7.36.4.19"
cardinality: "52022476800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [1,3,2,4,5,6,-7], columns: [1,2,3,-4,5,-7,-6]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}, {rows: [1,2,3,5,4,6,7], columns: [1,2,3,4,5,7,6]}]
transpose_witness: {rows: [4,1,-3,-2,6,7,5], columns: [2,-3,7,1,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
