format: 1
label: "7.36.4.77"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-3,-3,-1,-1,0,0], [-3,0,3,0,3,-3,0], [-2,1,1,3,-1,2,-4], [-2,4,-2,0,2,2,2], [-1,-1,2,3,-2,1,4], [-1,0,3,-4,-1,3,0], [-1,3,0,-1,-4,-3,0]]
primitive: true
components: ["7.36.4.77"]
transpose: "7.36.4.17"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [7,-2,5,-4,3,6,1], columns: [5,-2,6,4,1,3,-7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [7,4,-5,3,-2,-1,6], columns: [-5,3,-4,6,1,7,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
