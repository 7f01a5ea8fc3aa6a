format: 1
label: "8.22.3.61"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-2,-1,0,0,0], [-2,-1,1,2,2,-2,-2,0], [-2,1,1,2,-2,0,2,-2], [-2,2,2,-1,0,2,-1,2], [-1,2,-2,0,3,0,2,0], [0,-2,0,2,0,1,2,3], [0,-2,2,-1,2,2,1,-2], [0,0,-2,2,0,3,-2,-1]]
primitive: true
components: ["8.22.3.61"]
transpose: "8.22.3.61"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,-7,4,-3,-8,-1,2,5], columns: [-8,-4,-7,2,-6,5,3,1]}, {rows: [5,-3,2,7,-1,8,-4,-6], columns: [-5,3,-2,-7,1,-8,4,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,-2,-1,0,0,0], [-2,-1,1,2,2,-2,-2,0], [-2,1,1,2,-2,0,2,-2], [-2,2,2,-1,0,2,-1,2], [-1,2,-2,0,3,0,2,0], [0,-2,0,2,0,1,2,3], [0,-2,2,-1,2,2,1,-2], [0,0,-2,2,0,3,-2,-1]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
