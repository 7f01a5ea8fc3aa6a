format: 1
label: "8.24.3.860"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-1,0,2,-1,2,3,-1], [-2,-1,3,1,2,0,-2,-1], [-2,3,1,0,-2,1,-1,2], [-1,0,-1,2,2,-2,1,3], [-1,2,-2,-1,3,2,0,-1], [-1,2,1,-1,0,-3,2,-2], [0,-1,2,-3,1,1,2,2]]
primitive: true
components: ["8.24.3.860"]
transpose: "8.24.3.852"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,7,6,-1,-8,-3,-2,5], columns: [-2,1,5,-8,-3,7,-6,4]}, {rows: [3,8,-1,-6,7,4,-5,-2], columns: [-3,-5,1,7,2,8,-4,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
