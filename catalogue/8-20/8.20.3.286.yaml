format: 1
label: "8.20.3.286"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,2,1,1,2,-2,-1], [-2,2,1,-2,1,1,2,1], [-1,1,-1,2,3,-2,0,0], [-1,1,2,1,-2,-2,-1,2], [-1,2,-1,2,-2,1,1,-2], [0,-2,2,1,0,-1,3,-1], [0,-1,-1,2,0,2,1,3]]
primitive: true
components: ["8.20.3.286"]
transpose: "8.20.3.289"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [7,3,-2,8,6,-5,-1,-4], columns: [-7,-3,2,6,8,-4,1,-5]}, {rows: [4,-6,-5,-1,3,2,-8,7], columns: [-5,6,-4,3,1,-2,-8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
