format: 1
label: "7.49.6.72"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-2,-2,-2,-1,0,0], [-3,1,3,3,4,-2,-1], [-1,-1,3,3,-4,3,-2], [-1,3,-3,4,-2,-1,3], [-1,3,4,-3,-2,-1,3], [-1,4,-1,-1,2,5,-1], [0,-3,1,1,2,3,5]]
primitive: true
components: ["7.49.6.72"]
transpose: "7.49.6.54"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,2,3,5,4,6,7], columns: [1,2,4,3,5,6,7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
