format: 1
label: "8.23.4.54"
order: 8
weight: 23
max_entry: 4
representative: [[-4,-2,-1,-1,-1,0,0,0], [-2,3,0,1,1,-2,-2,0], [-1,0,0,0,4,1,2,-1], [-1,0,4,0,0,2,-1,1], [-1,2,0,2,-2,1,3,0], [0,-2,2,2,0,-3,1,-1], [0,-1,-1,2,1,0,0,4], [0,-1,-1,3,0,2,-2,-2]]
primitive: true
components: ["8.23.4.54"]
transpose: "8.23.4.52"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,6,-7,-1,-8,-2,3,5], columns: [-3,-6,1,7,-8,2,-4,5]}, {rows: [3,-5,-1,7,2,-8,-4,6], columns: [-5,-7,8,-6,1,4,2,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
