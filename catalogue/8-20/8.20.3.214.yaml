format: 1
label: "8.20.3.214"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,1,2,2,2,-1,-1], [-2,3,0,-1,0,1,-1,2], [-1,0,2,1,-3,1,2,0], [-1,0,3,-2,1,-2,0,-1], [-1,2,-1,2,1,-2,2,-1], [0,-1,0,-1,2,1,3,2], [0,-1,1,2,0,-2,-1,3]]
primitive: true
components: ["8.20.3.214"]
transpose: "8.20.3.326"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-3,-6,1,7,8,2,-4,-5], columns: [2,-1,8,6,-7,-4,5,-3]}, {rows: [-4,2,7,-1,5,6,3,8], columns: [-5,7,3,4,-1,6,2,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
