format: 1
label: "8.24.3.530"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,3,-1,0,2,-1,0,0], [-2,1,2,1,-2,3,-1,0], [-1,-2,2,3,2,-1,0,-1], [-1,0,3,-2,-1,-2,2,1], [0,-1,1,-2,3,2,-1,2], [0,0,-1,2,0,1,3,3], [0,0,0,-1,1,2,3,-3]]
primitive: true
components: ["8.24.3.530"]
transpose: "8.24.3.530"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [8,7,5,-6,-3,4,-2,-1], columns: [-7,8,-6,-5,4,3,1,-2]}, {rows: [-2,1,4,-3,6,-5,-8,7], columns: [2,-1,5,-6,-3,4,8,-7]}]
transpose_witness: {rows: [1,-2,-5,3,6,4,7,-8], columns: [2,1,3,5,4,-6,8,7], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-1,0,3,-1,1,2,-2], [-2,0,0,1,3,0,1,3], [-2,3,1,1,-2,0,-2,1], [-1,-1,3,-2,0,3,0,0], [-1,1,0,0,3,0,-2,-3], [-1,2,1,-2,0,-2,3,-1], [0,-2,3,1,0,-3,-1,0]]
  witness: {rows: [3,6,8,-5,-2,7,-4,-1], columns: [-6,-3,1,5,7,-2,-4,-8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
