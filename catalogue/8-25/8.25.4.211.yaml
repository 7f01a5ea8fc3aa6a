format: 1
label: "8.25.4.211"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,2,-1,-1,1,2,3,-1], [-1,-1,0,2,4,1,-1,1], [-1,-1,4,1,0,-1,2,-1], [-1,1,1,2,-2,3,-2,-1], [-1,2,-1,3,-1,-2,1,2], [-1,3,2,-2,1,-1,-2,1], [0,-1,1,-1,-1,2,1,4]]
primitive: true
components: ["8.25.4.211"]
transpose: "8.25.4.212"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,7,8,-1,-6,5,-2,-3], columns: [-3,-7,1,6,8,-4,2,-5]}, {rows: [3,-5,-1,-8,2,7,-6,4], columns: [-5,-4,-8,2,1,7,-6,3]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
