format: 1
label: "8.21.2.2"
order: 8
weight: 21
max_entry: 2
representative: [[-2,-2,-2,-2,-2,-1,0,0], [-2,-2,0,1,2,2,-2,0], [-2,0,0,2,1,-2,2,-2], [-2,2,-1,0,0,2,2,2], [-2,2,2,0,-2,0,-2,-1], [-1,0,2,-2,2,-2,0,2], [0,-2,2,2,-2,0,1,2], [0,-1,2,-2,0,2,2,-2]]
primitive: true
components: ["8.21.2.2"]
transpose: "8.21.2.2"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [4,5,-7,-1,-2,-8,3,6], columns: [-2,1,-6,-8,-7,3,5,4]}, {rows: [2,-3,-6,8,4,-1,5,-7], columns: [-6,7,2,-5,1,-4,-8,3]}]
transpose_witness: {rows: [1,5,4,3,2,6,7,8], columns: [1,5,4,3,2,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-2,-2,-2,-2,-2,-1,0,0], [-2,-2,0,2,2,0,-2,-1], [-2,0,1,-2,2,2,2,0], [-2,2,-2,2,0,0,1,2], [-2,2,2,0,-1,-2,0,-2], [-1,0,2,0,-2,2,-2,2], [0,-2,2,1,0,-2,2,2], [0,-1,0,2,-2,2,2,-2]]
  witness: {rows: [1,7,-6,5,-2,-3,-4,8], columns: [5,2,1,3,4,6,-8,-7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
