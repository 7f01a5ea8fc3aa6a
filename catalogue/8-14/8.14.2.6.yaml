format: 1
label: "8.14.2.6"
order: 8
weight: 14
max_entry: 2
representative: [[-2,-2,-2,-1,-1,0,0,0], [-2,0,0,2,2,-1,-1,0], [-2,1,1,0,0,2,2,0], [-1,0,2,-2,0,-2,0,-1], [-1,2,0,0,-2,0,-2,1], [0,-2,2,1,-1,0,0,2], [0,-1,1,0,0,2,-2,-2], [0,0,0,-2,2,1,-1,2]]
primitive: true
components: ["8.14.2.6"]
transpose: "8.14.2.6"
cardinality: "4439251353600"
automorphism_group:
  order: "24"
  id: "24.10"
  structure: "C3 x D8"
  generators: [{rows: [6,8,-7,-4,5,1,-3,2], columns: [-8,2,-3,-4,5,-6,7,-1]}, {rows: [2,3,1,4,5,8,-6,-7], columns: [1,-5,-4,6,7,-3,-2,8]}, {rows: [1,2,3,5,4,-6,-7,-8], columns: [1,3,2,5,4,7,6,-8]}]
transpose_witness: {rows: [2,-7,-5,-1,8,-3,-4,6], columns: [-5,6,1,-3,7,-2,-8,-4], transpose: true}
symmetric_subclasses:
- representative: [[-2,-2,-2,-1,-1,0,0,0], [-2,1,0,0,2,-2,-1,0], [-2,0,2,1,-1,0,2,0], [-1,0,1,0,0,2,-2,-2], [-1,2,-1,0,0,2,0,2], [0,-2,0,2,2,1,0,1], [0,-1,2,-2,0,0,-1,2], [0,0,0,-2,2,1,2,-1]]
  witness: {rows: [-1,4,6,7,3,-2,-5,8], columns: [-3,-1,-2,-5,-4,6,8,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
