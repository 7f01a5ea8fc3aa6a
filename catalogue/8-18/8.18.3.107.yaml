format: 1
label: "8.18.3.107"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-1,-1,-1,-1,-1,0], [-2,2,-2,0,1,1,2,0], [-1,-1,2,-1,1,3,0,-1], [-1,0,1,1,3,-1,-1,2], [-1,0,2,1,-2,0,2,2], [-1,1,0,3,-1,1,-2,-1], [-1,2,2,-1,0,-2,0,-2], [0,-2,0,2,1,-1,2,-2]]
primitive: true
components: ["8.18.3.107"]
transpose: "8.18.3.111"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,-5,-6,-1,2,3,8,-7], columns: [-5,-8,7,6,1,-4,-3,2]}, {rows: [3,-7,-1,6,-8,-4,2,5], columns: [-6,-3,2,-5,4,1,8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
