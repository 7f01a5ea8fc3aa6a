format: 1
label: "8.9.2.6"
order: 8
weight: 9
max_entry: 2
representative: [[-2,-1,-1,-1,-1,-1,0,0], [-1,-1,0,0,1,2,-1,-1], [-1,0,-1,2,1,0,1,1], [-1,0,2,0,-1,1,1,1], [-1,1,1,1,0,-1,-2,0], [-1,2,0,-1,1,0,1,-1], [0,-1,1,-1,2,-1,0,1], [0,-1,1,1,0,-1,1,-2]]
primitive: true
components: ["8.9.2.6"]
transpose: "8.9.2.6"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [4,7,5,-1,-3,8,-2,-6], columns: [-3,-8,1,-7,-6,5,4,2]}, {rows: [3,8,-1,-7,-6,5,4,-2], columns: [-4,-7,-5,1,3,-8,2,6]}]
transpose_witness: {rows: [1,3,2,6,5,4,-7,-8], columns: [1,3,2,6,5,4,-7,-8], transpose: true}
symmetric_subclasses:
- representative: [[-2,-1,-1,-1,-1,-1,0,0], [-1,-1,0,0,1,2,-1,-1], [-1,0,0,2,1,-1,-1,1], [-1,0,2,1,-1,0,1,-1], [-1,1,1,-1,0,1,0,2], [-1,2,-1,0,1,0,1,-1], [0,-1,-1,1,0,1,2,1], [0,-1,1,-1,2,-1,1,0]]
  witness: {rows: [1,6,2,4,5,3,-8,7], columns: [1,4,3,6,5,2,8,-7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
