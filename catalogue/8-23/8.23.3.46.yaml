format: 1
label: "8.23.3.46"
order: 8
weight: 23
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,0,0], [-2,-1,0,3,0,2,-2,-1], [-2,1,2,1,-2,0,3,0], [-2,3,0,0,2,-2,-1,-1], [-1,0,-1,0,3,2,2,2], [-1,0,3,-2,0,1,-2,2], [0,-2,1,2,1,-3,0,2], [0,-2,2,-1,2,0,1,-3]]
primitive: true
components: ["8.23.3.46"]
transpose: "8.23.3.47"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [5,8,4,-3,-1,7,-6,-2], columns: [-5,-7,-6,-8,1,3,2,4]}, {rows: [2,-1,-6,7,-8,3,-4,5], columns: [-4,-6,7,1,8,2,-3,-5]}]
transpose_witness: {rows: [2,5,-6,-1,-8,-7,3,4], columns: [-4,1,7,8,2,-3,-5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
