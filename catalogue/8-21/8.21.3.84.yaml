format: 1
label: "8.21.3.84"
order: 8
weight: 21
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,-1,0], [-2,-1,1,0,1,2,3,-1], [-2,3,-1,2,0,-1,1,1], [-1,-1,3,2,-2,0,-1,1], [-1,0,1,1,3,-1,-2,-2], [-1,1,2,-3,1,-1,0,2], [-1,2,0,-1,-1,3,-2,-1], [0,-1,-1,1,2,2,-1,3]]
primitive: true
components: ["8.21.3.84"]
transpose: "8.21.3.85"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [5,-4,8,2,-1,-7,6,-3], columns: [-5,8,7,6,1,-4,-3,-2]}, {rows: [3,7,-1,6,-8,-4,-2,5], columns: [-2,1,-4,3,-8,-7,6,5]}]
transpose_witness: {rows: [1,3,2,6,5,7,4,-8], columns: [1,3,2,7,5,6,4,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
