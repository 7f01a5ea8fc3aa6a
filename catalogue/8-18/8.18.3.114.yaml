format: 1
label: "8.18.3.114"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-1,-1,-1,-1,-1,0], [-2,2,-1,0,0,1,2,-2], [-1,-1,1,-1,2,3,0,1], [-1,0,0,1,2,-2,2,2], [-1,0,3,1,1,-1,-1,-2], [-1,1,-1,3,0,1,-2,1], [-1,2,2,-1,-2,0,0,2], [0,-2,1,2,-2,1,2,0]]
primitive: true
components: ["8.18.3.114"]
transpose: "8.18.3.115"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [5,7,-6,8,-1,3,-2,-4], columns: [-3,8,1,6,7,-4,-5,-2]}, {rows: [3,-4,-1,2,6,-5,8,-7], columns: [-6,-5,4,-3,2,1,-8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
