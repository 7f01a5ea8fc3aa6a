format: 1
label: "7.36.4.74"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-3,-3,-1,-1,0,0], [-3,0,3,0,3,-3,0], [-3,3,0,3,0,3,0], [-1,1,2,-3,-2,1,-4], [-1,2,1,-2,-3,-1,4], [0,-3,3,3,-3,0,0], [0,-2,2,-2,2,4,2]]
primitive: true
components: ["7.36.4.74"]
transpose: "7.36.4.16"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,3,2,5,4,-6,-7], columns: [1,3,2,5,4,-6,-7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [7,4,-3,5,-6,1,-2], columns: [4,-5,-7,-3,-6,1,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
