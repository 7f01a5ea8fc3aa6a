format: 1
label: "7.49.6.3"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-3,-2,0,0,0,0], [-3,4,3,-3,-2,-1,-1], [-1,0,3,1,3,-2,5], [-1,0,3,1,3,5,-2], [-1,2,0,5,1,-3,-3], [-1,4,-3,2,-1,3,3], [0,-2,3,3,-5,1,1]]
primitive: true
components: ["7.49.6.3"]
transpose: "7.49.6.29"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,2,4,3,5,6,7], columns: [1,2,3,4,5,7,6]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
