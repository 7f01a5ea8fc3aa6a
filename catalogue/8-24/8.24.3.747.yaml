format: 1
label: "8.24.3.747"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-3,3,-1,-1,-1,1,1,1], [-1,-1,-2,2,3,0,1,2], [-1,-1,2,0,1,2,3,-2], [-1,-1,3,1,-1,1,-1,3], [-1,1,0,2,1,2,-3,-2], [-1,1,1,3,-1,-3,1,-1], [-1,1,2,-2,3,-2,-1,0]]
primitive: true
components: ["8.24.3.747"]
transpose: "8.24.3.747"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.3"
  structure: "D8"
  generators: [{rows: [2,-1,6,8,7,-3,-5,-4], columns: [-2,1,-6,-8,-7,3,5,4]}, {rows: [1,-2,4,3,5,-8,-7,-6], columns: [2,1,8,6,7,4,5,3]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-3,3,-1,-1,-1,1,1,1], [-1,-1,-2,2,3,0,1,2], [-1,-1,2,0,1,2,3,-2], [-1,-1,3,1,-1,1,-1,3], [-1,1,0,2,1,2,-3,-2], [-1,1,1,3,-1,-3,1,-1], [-1,1,2,-2,3,-2,-1,0]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
