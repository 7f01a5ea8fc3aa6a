format: 1
label: "8.25.3.118"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,-1], [-2,-3,2,2,1,1,1,1], [-2,2,-3,2,1,1,1,1], [-2,2,2,-1,-1,-1,-1,3], [-1,1,1,-3,2,2,2,-1], [-1,1,1,1,-2,-2,3,-2], [-1,1,1,1,-2,3,-2,-2], [-1,1,1,1,3,-2,-2,-2]]
primitive: true
components: ["8.25.3.118"]
transpose: "8.25.3.117"
cardinality: "739875225600"
automorphism_group:
  order: "144"
  id: "144.115"
  structure: "(C3 x C3) : ((C4 x C2) : C2)"
  generators: [{rows: [6,-7,-8,5,-4,-1,2,3], columns: [-7,6,5,8,-3,-2,1,-4]}, {rows: [2,1,-3,-4,-5,-6,-7,-8], columns: [2,1,-3,-4,-5,-6,-7,-8]}, {rows: [1,3,2,4,5,6,7,8], columns: [1,3,2,4,5,6,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
