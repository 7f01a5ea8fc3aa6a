format: 1
label: "8.25.3.112"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-2,-2,-2,-2,0,0,0], [-2,-2,0,2,3,-2,0,0], [-2,1,2,-2,2,2,-2,0], [-2,2,-1,2,0,2,2,-2], [-2,2,2,1,-2,-2,0,2], [0,-2,2,0,0,2,3,2], [0,-2,2,2,-2,1,-2,-2], [0,0,-2,2,0,2,-2,3]]
primitive: true
components: ["8.25.3.112"]
transpose: "8.25.3.112"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,-8,4,-3,-7,-1,5,2], columns: [-7,-3,2,-6,-8,4,1,5]}, {rows: [2,-1,-5,-7,3,8,4,-6], columns: [-5,-4,6,2,1,-3,8,-7]}]
transpose_witness: {rows: [1,5,4,3,2,-8,6,-7], columns: [1,5,4,3,2,7,-8,-6], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,-2,-2,0,0,0], [-2,-2,1,2,2,-2,-2,0], [-2,1,2,-2,2,0,2,-2], [-2,2,-2,3,0,0,2,0], [-2,2,2,0,-1,2,-2,2], [0,-2,0,0,2,2,2,3], [0,-2,2,2,-2,2,1,-2], [0,0,-2,0,2,3,-2,-2]]
  witness: {rows: [1,3,5,2,4,-8,-7,6], columns: [1,4,2,5,3,7,-6,-8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
