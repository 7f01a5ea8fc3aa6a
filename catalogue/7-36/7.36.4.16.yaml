format: 1
label: "7.36.4.16"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-2,0,0,0,0], [-3,2,2,-3,-3,-1,0], [-2,1,2,0,3,3,-3], [-2,3,-2,0,3,-1,3], [-1,-1,4,3,0,0,3], [-1,1,0,3,0,-4,-3], [-1,2,-2,3,-3,3,0]]
primitive: true
components: ["7.36.4.16"]
transpose: "7.36.4.74"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-1,4,7,2,-5,6,3], columns: [-2,-1,-3,-7,-5,6,-4]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [6,-4,7,-2,1,5,3], columns: [6,-3,-7,4,2,5,-1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
