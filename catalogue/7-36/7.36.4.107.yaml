format: 1
label: "7.36.4.107"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-3,-3,-1,-1,0,0], [-2,-2,4,0,2,-2,-2], [-2,1,1,3,-1,-2,4], [-2,1,1,3,-1,4,-2], [-2,2,0,-2,4,2,2], [-2,4,0,-2,-2,-2,-2], [0,-1,3,-3,-3,2,2]]
primitive: true
components: ["7.36.4.107"]
transpose: "7.36.4.112"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,2,4,3,5,6,7], columns: [1,2,3,4,5,7,6]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [3,5,-6,-7,-2,-1,4], columns: [-2,1,-7,-3,-4,-5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
