format: 1
label: "8.24.3.738"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-3,2,-2,0,1,1,1,2], [-1,-1,1,3,-1,1,3,-1], [-1,-1,3,-1,3,-1,1,1], [-1,0,2,2,-1,1,-3,2], [-1,1,1,-1,1,3,-1,-3], [-1,2,0,2,1,-3,-1,-2], [-1,2,2,-2,-3,-1,1,0]]
primitive: true
components: ["8.24.3.738"]
transpose: "8.24.3.743"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,-8,6,-1,7,-3,-5,2], columns: [-5,-3,2,-8,1,-7,6,4]}, {rows: [3,-5,-1,-6,2,4,8,-7], columns: [-7,-4,8,2,-6,5,1,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
