format: 1
label: "8.16.3.209"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,3,0,0,0,-1,-1,-1], [-1,0,-1,1,3,0,0,2], [-1,0,1,2,0,0,3,-1], [-1,0,3,0,0,2,-1,1], [0,-1,0,0,2,1,-1,-3], [0,-1,0,3,-1,-1,-2,0], [0,-1,2,-1,1,-3,0,0]]
primitive: true
components: ["8.16.3.209"]
transpose: "8.16.3.209"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [4,-7,-5,-2,-6,-8,-1,3], columns: [-7,-4,8,1,-3,-5,-2,-6]}, {rows: [3,6,-1,8,-7,-2,5,-4], columns: [-5,-8,-4,3,1,7,-6,2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,3,0,0,0,-1,-1,-1], [-1,0,-1,1,3,0,0,2], [-1,0,1,2,0,0,3,-1], [-1,0,3,0,0,2,-1,1], [0,-1,0,0,2,1,-1,-3], [0,-1,0,3,-1,-1,-2,0], [0,-1,2,-1,1,-3,0,0]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
