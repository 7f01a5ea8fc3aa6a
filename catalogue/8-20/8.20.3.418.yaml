format: 1
label: "8.20.3.418"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,2,-1,0,3,-1,-1], [-2,3,0,1,-1,0,1,2], [-1,-1,0,3,2,0,-2,1], [-1,0,1,2,0,-1,2,-3], [-1,1,1,-2,3,-2,0,0], [0,-2,1,0,1,1,3,2], [0,-1,3,0,-2,-2,-1,1]]
primitive: true
components: ["8.20.3.418"]
transpose: "8.20.3.408"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,5,-6,-1,-2,3,-8,7], columns: [-4,-5,7,1,2,-8,-3,6]}, {rows: [3,-7,-1,6,-8,-4,2,5], columns: [-2,1,-8,5,-4,-7,6,3]}]
transpose_witness: {rows: [3,-5,-6,-7,-2,8,-1,-4], columns: [-8,-2,1,-5,-7,-6,4,-3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
