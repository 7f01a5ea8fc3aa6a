format: 1
label: "8.18.2.8"
order: 8
weight: 18
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,0,0], [-2,-1,0,1,2,2,-2,0], [-2,0,1,2,-2,0,1,-2], [-2,2,1,0,0,-2,-1,2], [-1,0,2,-2,0,2,2,1], [-1,2,-2,0,2,0,2,-1], [0,-2,0,2,1,-1,2,2], [0,-1,2,-1,2,-2,0,-2]]
primitive: true
components: ["8.18.2.8"]
transpose: "8.18.2.8"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,-5,-1,7,2,-8,-4,6], columns: [-4,8,5,1,-3,-7,6,-2]}, {rows: [2,-7,-6,-5,-3,4,-8,-1], columns: [7,-6,1,-5,2,-4,8,-3]}]
transpose_witness: {rows: [1,7,-5,-6,-4,2,-8,-3], columns: [2,4,1,3,6,5,-7,8], transpose: true}
symmetric_subclasses:
- representative: [[-2,-2,-2,-2,-1,-1,0,0], [-2,-1,0,2,0,2,-2,-1], [-2,0,2,0,-1,1,2,2], [-2,2,0,-1,2,0,1,-2], [-1,0,-1,2,2,-2,0,2], [-1,2,1,0,-2,-2,-2,0], [0,-2,2,1,0,-2,1,-2], [0,-1,2,-2,2,0,-2,1]]
  witness: {rows: [1,5,-7,-3,8,-2,4,6], columns: [4,1,2,3,5,6,-7,-8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
