format: 1
label: "8.25.3.20"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,1,0,1,2,3,-1,0], [-2,1,3,0,-3,0,1,-1], [-1,0,1,0,3,-2,3,-1], [-1,1,0,3,0,-3,-2,1], [-1,3,-1,-3,0,-1,0,2], [0,-2,3,-1,1,0,-1,3], [0,0,-1,2,-1,1,3,3]]
primitive: true
components: ["8.25.3.20"]
transpose: "8.25.3.20"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,7,-1,-6,-8,4,-2,5], columns: [-3,5,1,-7,-2,8,4,-6]}, {rows: [2,-5,-4,8,-6,-1,3,7], columns: [-6,1,-5,-2,7,-4,8,3]}]
transpose_witness: {rows: [1,-6,-5,7,-4,-2,3,8], columns: [2,1,3,6,4,5,8,7], transpose: true}
symmetric_subclasses:
- representative: [[-2,-3,-3,-1,-1,-1,0,0], [-3,-1,2,0,0,3,-1,-1], [-3,2,0,0,1,-1,1,3], [-1,0,0,1,2,-1,3,-3], [-1,0,1,2,0,-3,-3,-1], [-1,3,-1,-1,-3,0,0,-2], [0,-1,1,3,-3,0,2,1], [0,-1,3,-3,-1,-2,1,0]]
  witness: {rows: [1,-3,-7,8,-4,6,-5,-2], columns: [3,2,1,6,4,5,7,-8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
