format: 1
label: "8.20.4.136"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-1,-1,-1,-1,0,0,0], [-1,-1,0,1,4,-1,0,0], [-1,0,4,0,0,1,-1,-1], [-1,2,0,2,0,1,-1,3], [-1,3,0,1,0,-1,2,-2], [0,-2,1,2,-1,0,3,1], [0,-1,-1,3,-1,0,-2,-2], [0,0,-1,0,1,4,1,-1]]
primitive: true
components: ["8.20.4.136"]
transpose: "8.20.4.188"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [3,-8,-1,-7,6,-5,4,2], columns: [-3,7,1,8,-6,5,-2,-4]}, {rows: [-2,1,-8,6,7,-4,-5,3], columns: [5,4,-6,-2,-1,3,-8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
