format: 1
label: "7.36.4.111"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-3,-3,-1,-1,0,0], [-2,-1,3,1,1,-4,-2], [-2,-1,3,1,1,2,4], [-2,2,0,-2,4,2,-2], [-2,2,0,4,-2,2,-2], [-2,4,0,-2,-2,-2,2], [0,-1,3,-3,-3,2,-2]]
primitive: true
components: ["7.36.4.111"]
transpose: "7.36.4.118"
cardinality: "52022476800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [1,3,2,4,5,6,7], columns: [1,2,3,4,5,-7,-6]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}, {rows: [1,2,3,5,4,6,7], columns: [1,2,3,5,4,6,7]}]
transpose_witness: {rows: [4,2,-1,6,-7,-5,-3], columns: [-5,7,4,6,1,-3,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
