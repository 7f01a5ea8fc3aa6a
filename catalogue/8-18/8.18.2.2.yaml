format: 1
label: "8.18.2.2"
order: 8
weight: 18
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,0,0], [-2,-2,1,1,2,2,0,0], [-2,1,0,2,-2,0,-2,-1], [-2,1,2,0,0,-2,2,1], [-1,2,-2,0,2,0,-1,2], [-1,2,0,-2,0,2,1,-2], [0,0,-2,2,1,-1,2,-2], [0,0,-1,1,-2,2,2,2]]
primitive: true
components: ["8.18.2.2"]
transpose: "8.18.2.2"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [2,1,-5,-6,-4,-3,8,-7], columns: [2,1,-6,-5,-3,-4,8,-7]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,-5,-6,-3,-4,-7,-8], columns: [2,1,4,3,5,6,-8,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
