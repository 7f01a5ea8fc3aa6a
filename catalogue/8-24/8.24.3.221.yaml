format: 1
label: "8.24.3.221"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,1,2,1,1,-2,-2,0], [-2,2,-1,0,2,1,3,-1], [-1,0,1,3,-2,3,0,0], [-1,2,1,-3,-2,1,0,2], [0,-2,3,0,0,-1,3,1], [0,-1,0,0,3,2,-1,3], [0,-1,2,-2,1,2,-1,-3]]
primitive: true
components: ["8.24.3.221"]
transpose: "8.24.3.148"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,3,-2,-7,-8,-1,4,5], columns: [-7,-3,2,-8,6,-5,1,4]}, {rows: [4,-5,-8,-1,2,7,-6,3], columns: [-4,-6,5,1,-3,2,8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
