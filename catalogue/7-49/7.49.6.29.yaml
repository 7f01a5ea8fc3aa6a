format: 1
label: "7.49.6.29"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-3,-1,-1,-1,-1,0], [-3,4,0,0,2,4,-2], [-2,3,3,3,0,-3,3], [0,-3,1,1,5,2,3], [0,-2,3,3,1,-1,-5], [0,-1,-2,5,-3,3,1], [0,-1,5,-2,-3,3,1]]
primitive: true
components: ["7.49.6.29"]
transpose: "7.49.6.3"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,2,3,4,5,7,6], columns: [1,2,4,3,5,6,7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
