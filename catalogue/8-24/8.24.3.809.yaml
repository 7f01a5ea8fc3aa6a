format: 1
label: "8.24.3.809"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-2,0,3,1,1,2,-1], [-2,2,1,-2,0,1,3,1], [-2,3,-1,1,2,0,-2,-1], [-1,-1,3,0,2,-2,-1,2], [-1,0,1,1,-2,3,-2,2], [-1,1,2,1,-3,-2,0,-2], [0,-1,2,-2,1,2,-1,-3]]
primitive: true
components: ["8.24.3.809"]
transpose: "8.24.3.817"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,-7,-5,8,3,-1,2,-4], columns: [-6,-8,7,5,-4,1,-3,2]}, {rows: [4,3,-2,-1,7,-8,-5,6], columns: [-2,1,-5,7,3,8,-4,-6]}]
transpose_witness: {rows: [3,-6,8,5,-1,-7,-2,4], columns: [-5,-7,1,-8,4,-3,-6,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
