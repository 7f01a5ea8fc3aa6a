format: 1
label: "8.22.3.55"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-2,-1,0,0,0], [-2,-1,0,3,2,-2,0,0], [-2,1,2,-1,2,2,-2,0], [-2,2,2,0,-2,-1,2,-1], [-1,2,-2,2,-1,2,0,2], [0,-2,1,2,-2,2,-1,-2], [0,-2,2,0,0,1,2,3], [0,0,-1,0,2,2,3,-2]]
primitive: true
components: ["8.22.3.55"]
transpose: "8.22.3.55"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [7,-8,-6,5,-4,3,-1,2], columns: [-8,-3,2,-7,-6,5,4,1]}, {rows: [2,-1,5,6,-3,-4,8,-7], columns: [-4,-5,6,1,2,-3,-8,7]}]
transpose_witness: {rows: [1,4,2,3,5,-6,7,8], columns: [1,3,4,2,5,-6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,-2,-1,0,0,0], [-2,1,-1,2,2,-2,-2,0], [-2,-1,3,0,2,0,2,0], [-2,2,0,2,-2,2,1,-1], [-1,2,2,-2,-1,0,-2,2], [0,-2,0,2,0,2,-1,3], [0,-2,2,1,-2,-1,-2,-2], [0,0,0,-1,2,3,-2,-2]]
  witness: {rows: [1,3,2,4,5,7,6,8], columns: [1,2,4,3,5,7,-6,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
