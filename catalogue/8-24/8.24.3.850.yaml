format: 1
label: "8.24.3.850"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-1,-1,3,0,2,2,-1], [-2,0,2,1,3,-2,-1,-1], [-2,3,0,1,-1,1,-2,2], [-1,-1,3,0,-2,-1,2,2], [-1,1,2,-2,-1,2,0,-3], [-1,2,-1,-2,2,0,3,1], [0,-2,1,-1,2,3,-1,2]]
primitive: true
components: ["8.24.3.850"]
transpose: "8.24.3.858"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,7,-8,-1,6,-5,-2,3], columns: [-2,1,-8,7,-6,5,-4,3]}, {rows: [2,-1,-6,-7,-8,3,4,5], columns: [-4,-7,-6,1,8,3,2,-5]}]
transpose_witness: {rows: [3,7,8,-5,-6,-2,-1,4], columns: [-5,1,-6,-3,-8,2,7,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
