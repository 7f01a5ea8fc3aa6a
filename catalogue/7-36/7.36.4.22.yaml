format: 1
label: "7.36.4.22"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-2,0,0,0,0], [-3,3,0,-3,-3,0,0], [-2,1,2,-1,4,-3,-1], [-2,1,2,3,0,3,-3], [-1,-1,4,1,-1,0,4], [-1,2,-2,0,3,3,3], [-1,2,-2,4,-1,-3,1]]
primitive: true
components: ["7.36.4.22"]
transpose: "7.36.4.59"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-1,2,7,6,-5,4,3], columns: [-2,-1,-3,5,4,6,-7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [7,3,-1,4,-2,-5,6], columns: [-5,-6,4,-7,3,1,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
