format: 1
label: "8.24.3.858"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-1,0,1,1,2,3,-2], [-2,0,3,1,-2,-1,1,2], [-2,1,-1,3,2,0,-2,1], [-1,1,2,-2,3,-2,0,-1], [-1,2,1,0,-2,1,-2,-3], [-1,3,-1,-2,0,2,1,2], [0,-2,2,-1,1,3,-2,1]]
primitive: true
components: ["8.24.3.858"]
transpose: "8.24.3.850"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,-7,-5,-1,3,-8,2,6], columns: [-4,7,-5,1,3,-8,-2,6]}, {rows: [3,8,-1,5,-4,-7,6,-2], columns: [-3,-8,1,5,-4,-7,6,2]}]
transpose_witness: {rows: [2,6,-4,8,-1,-3,7,-5], columns: [-7,-6,1,8,-4,-5,2,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
