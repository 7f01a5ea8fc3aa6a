format: 1
label: "7.36.5.90"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1,0,0,0], [-2,3,-2,3,-3,-1,0], [-2,3,1,0,3,2,-3], [-1,0,2,3,3,-2,3], [-1,0,5,0,-3,1,0], [-1,3,0,-4,0,-1,3], [0,0,-1,1,0,5,3]]
primitive: true
components: ["7.36.5.90"]
transpose: "7.36.5.176"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-7,4,-3,2,-5,6,-1], columns: [6,7,-3,4,-5,1,2]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
