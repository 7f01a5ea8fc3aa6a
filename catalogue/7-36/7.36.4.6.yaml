format: 1
label: "7.36.4.6"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-2,0,0,0,0], [-3,1,4,-3,-1,0,0], [-3,3,0,3,3,0,0], [-1,2,-2,0,-3,-3,-3], [-1,2,-2,0,-3,3,3], [0,-1,2,3,-2,-3,3], [0,-1,2,3,-2,3,-3]]
primitive: true
components: ["7.36.4.6"]
transpose: "7.36.4.55"
cardinality: "52022476800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [-1,-2,-3,-5,-4,-7,-6], columns: [-1,-2,-3,-4,-5,6,7]}, {rows: [1,2,3,4,5,7,6], columns: [1,2,3,4,5,7,6]}, {rows: [1,2,3,5,4,7,6], columns: [1,2,3,4,5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
