format: 1
label: "7.36.5.272"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-2,-2,-1,-1,-1,0], [-2,-1,5,-1,1,2,0], [-2,4,0,2,-2,2,-2], [-1,-1,-1,4,4,1,0], [-1,2,2,1,1,-5,0], [-1,3,-1,-2,2,1,4], [0,-1,1,3,-3,0,4]]
primitive: true
components: ["7.36.5.272"]
transpose: "7.36.5.260"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}, {rows: [-5,2,3,4,-1,6,7], columns: [-6,2,3,4,5,-1,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
