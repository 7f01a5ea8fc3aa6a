format: 1
label: "8.13.2.3"
order: 8
weight: 13
max_entry: 2
representative: [[-2,-2,-1,-1,-1,-1,-1,0], [-2,0,-1,1,1,1,2,-1], [-1,-1,2,0,1,2,-1,1], [-1,1,0,1,2,-2,-1,1], [-1,1,1,2,-2,0,-1,-1], [-1,1,2,-2,0,-1,1,-1], [-1,2,-1,-1,-1,1,0,2], [0,-1,1,1,-1,-1,2,2]]
primitive: true
components: ["8.13.2.3"]
transpose: "8.13.2.3"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,-4,-1,2,-8,7,-6,5], columns: [-6,-3,2,-8,7,1,-5,4]}, {rows: [2,8,6,-3,-4,-5,-1,7], columns: [-7,1,-4,-5,-6,3,8,2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-2,-2,-1,-1,-1,-1,-1,0], [-2,0,-1,1,1,1,2,-1], [-1,-1,2,0,1,2,-1,1], [-1,1,0,1,2,-2,-1,1], [-1,1,1,2,-2,0,-1,-1], [-1,1,2,-2,0,-1,1,-1], [-1,2,-1,-1,-1,1,0,2], [0,-1,1,1,-1,-1,2,2]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
