format: 1
label: "8.22.3.52"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-2,-1,0,0,0], [-2,-2,2,3,0,-1,0,0], [-2,2,1,0,0,2,-3,0], [-2,3,0,0,0,-2,2,-1], [-1,0,0,0,3,2,2,2], [0,-1,2,-2,2,0,0,-3], [0,0,-3,2,2,0,-1,-2], [0,0,0,-1,2,-3,-2,2]]
primitive: true
components: ["8.22.3.52"]
transpose: "8.22.3.52"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,-4,-5,8,7,-2,1,-6], columns: [7,-6,1,-2,-3,-8,5,4]}, {rows: [2,-1,-6,7,-8,3,-4,5], columns: [-4,-3,2,1,6,-5,-8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,-2,-1,0,0,0], [-2,-2,2,3,0,-1,0,0], [-2,2,1,0,0,2,-3,0], [-2,3,0,0,0,-2,2,-1], [-1,0,0,0,3,2,2,2], [0,-1,2,-2,2,0,0,-3], [0,0,-3,2,2,0,-1,-2], [0,0,0,-1,2,-3,-2,2]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
