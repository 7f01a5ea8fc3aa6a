format: 1
label: "8.20.4.188"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-1,-1,-1,-1,0,0,0], [-1,-1,0,2,3,-2,-1,0], [-1,0,4,0,0,1,-1,-1], [-1,1,0,2,1,2,3,0], [-1,4,0,0,0,-1,-1,1], [0,-1,1,1,-1,0,0,4], [0,0,-1,-1,2,3,-2,1], [0,0,-1,3,-2,1,-2,-1]]
primitive: true
components: ["8.20.4.188"]
transpose: "8.20.4.136"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [5,4,-6,-2,-1,3,-8,7], columns: [-2,1,-8,6,7,-4,-5,3]}, {rows: [6,-8,5,7,-3,-1,-4,2], columns: [-8,-3,2,5,-4,-7,6,1]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
