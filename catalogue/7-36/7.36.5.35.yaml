format: 1
label: "7.36.5.35"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1,0,0,0], [-2,1,3,4,-2,-1,-1], [-2,3,0,1,3,2,3], [-1,2,0,-1,2,1,-5], [-1,2,3,-4,-1,-2,1], [-1,3,-4,0,-3,-1,0], [0,0,-1,1,3,-5,0]]
primitive: true
components: ["7.36.5.35"]
transpose: "7.36.5.114"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [7,5,-3,-4,2,6,1], columns: [6,-5,3,-4,-2,1,-7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [7,-2,-5,4,1,-6,-3], columns: [4,-3,2,-5,-1,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
