format: 1
label: "7.36.5.36"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1,0,0,0], [-2,1,3,4,-2,-1,-1], [-2,3,1,0,2,3,3], [-1,2,0,-1,2,-5,1], [-1,2,0,-1,2,1,-5], [-1,3,-3,-1,-4,0,0], [0,0,-4,4,2,0,0]]
primitive: true
components: ["7.36.5.36"]
transpose: "7.36.5.83"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}, {rows: [1,2,3,5,4,6,7], columns: [1,2,3,4,5,7,6]}]
transpose_witness: {rows: [6,-5,-2,4,1,-7,3], columns: [4,-3,2,-5,-6,7,-1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
