format: 1
label: "8.25.3.130"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,-1], [-2,-2,1,2,-1,1,1,3], [-2,1,2,-2,1,1,3,-1], [-2,2,-2,3,1,-1,1,-1], [-1,-1,3,1,2,-2,-2,-1], [-1,1,-1,-1,3,2,-2,2], [-1,1,1,1,-2,3,-2,-2], [-1,3,1,-1,-2,-2,-1,2]]
primitive: true
components: ["8.25.3.130"]
transpose: "8.25.3.132"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,5,-8,-7,-2,-1,4,3], columns: [-5,7,-8,-6,1,4,-2,3]}, {rows: [4,-3,2,-1,-8,7,-6,5], columns: [-4,3,-2,1,6,-5,8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
