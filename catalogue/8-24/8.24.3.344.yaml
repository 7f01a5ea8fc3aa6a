format: 1
label: "8.24.3.344"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,2,0,1,2,-2,-1,-1], [-2,1,3,0,-3,1,0,0], [-1,-1,1,2,2,2,0,3], [-1,2,-1,-2,1,2,3,0], [0,-2,3,-2,2,-1,1,-1], [0,-1,0,3,0,1,2,-3], [0,0,0,-1,1,3,-3,-2]]
primitive: true
components: ["8.24.3.344"]
transpose: "8.24.3.385"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [-8,5,7,6,-2,-4,-3,1], columns: [-7,6,-8,5,-4,-2,1,3]}, {rows: [-7,4,-8,-2,-6,5,1,3], columns: [-8,4,7,-2,6,-5,-3,1]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
