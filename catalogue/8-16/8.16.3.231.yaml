format: 1
label: "8.16.3.231"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-1,0,-1,1,3,-2,0,0], [-1,0,1,3,-1,0,-2,0], [-1,0,3,-1,1,0,0,-2], [-1,1,-1,1,1,3,1,-1], [-1,1,1,-1,1,1,-1,3], [-1,1,1,1,-1,-1,3,1], [-1,3,-1,-1,-1,-1,-1,-1]]
primitive: true
components: ["8.16.3.231"]
transpose: "8.16.3.231"
cardinality: "4439251353600"
automorphism_group:
  order: "24"
  id: "24.3"
  structure: "SL(2,3)"
  generators: [{rows: [2,4,-3,-1,6,-8,-7,5], columns: [-5,6,1,-4,3,8,-7,-2]}, {rows: [1,4,2,3,6,7,5,8], columns: [1,2,4,5,3,8,6,7]}]
transpose_witness: {rows: [2,-6,-8,-7,-5,-4,-3,-1], columns: [-8,1,-7,-6,-5,-2,-4,-3], transpose: true}
symmetric_subclasses:
- representative: [[-2,-3,-1,-1,-1,0,0,0], [-3,1,1,1,1,-1,-1,-1], [-1,1,-1,-1,1,-1,1,3], [-1,1,-1,1,-1,1,3,-1], [-1,1,1,-1,-1,3,-1,1], [0,-1,-1,1,3,2,0,0], [0,-1,1,3,-1,0,0,2], [0,-1,3,-1,1,0,2,0]]
  witness: {rows: [1,-8,-5,-7,-6,4,2,3], columns: [2,1,4,5,3,-8,-7,-6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
