format: 1
label: "8.23.3.45"
order: 8
weight: 23
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,0,0], [-2,-1,0,3,0,2,-2,-1], [-2,0,3,0,1,-1,2,-2], [-2,3,0,1,-2,0,1,2], [-1,0,1,-2,2,3,0,2], [-1,2,-1,0,3,-2,-2,0], [0,-2,2,1,0,-2,-1,3], [0,-1,-2,2,2,0,3,1]]
primitive: true
components: ["8.23.3.45"]
transpose: "8.23.3.45"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [4,6,-7,-1,-8,-2,3,5], columns: [-2,1,-8,5,-4,-7,6,3]}, {rows: [2,-1,8,-5,4,7,-6,-3], columns: [-4,-6,7,1,8,2,-3,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,-2,-1,-1,0,0], [-2,-1,0,3,0,2,-2,-1], [-2,0,3,0,1,-1,2,-2], [-2,3,0,1,-2,0,1,2], [-1,0,1,-2,2,3,0,2], [-1,2,-1,0,3,-2,-2,0], [0,-2,2,1,0,-2,-1,3], [0,-1,-2,2,2,0,3,1]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
