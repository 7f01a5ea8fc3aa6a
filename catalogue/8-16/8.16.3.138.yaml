format: 1
label: "8.16.3.138"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,2,-1,1,2,-1,-1,0], [-1,-1,3,0,2,0,1,0], [-1,1,0,2,-1,2,2,-1], [-1,2,2,-1,-2,0,-1,1], [0,-1,0,2,0,1,-1,3], [0,-1,1,2,-1,-1,-2,-2], [0,0,0,-1,1,3,-2,-1]]
primitive: true
components: ["8.16.3.138"]
transpose: "8.16.3.138"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,-7,-8,5,-4,-1,2,3], columns: [-8,-4,-6,2,7,3,-5,1]}, {rows: [3,5,-1,7,-2,8,-4,-6], columns: [-3,-5,1,-7,2,-8,4,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,2,-1,1,2,-1,-1,0], [-1,-1,3,0,2,0,1,0], [-1,1,0,2,-1,2,2,-1], [-1,2,2,-1,-2,0,-1,1], [0,-1,0,2,0,1,-1,3], [0,-1,1,2,-1,-1,-2,-2], [0,0,0,-1,1,3,-2,-1]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
