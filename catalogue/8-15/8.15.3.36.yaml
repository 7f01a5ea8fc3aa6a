format: 1
label: "8.15.3.36"
order: 8
weight: 15
max_entry: 3
representative: [[-3,-1,-1,-1,-1,-1,-1,0], [-1,-1,-1,0,1,1,3,-1], [-1,-1,0,3,1,1,-1,1], [-1,0,3,1,-1,-1,1,-1], [-1,1,1,-1,0,1,1,3], [-1,1,1,-1,3,0,-1,-1], [-1,3,-1,1,-1,1,0,-1], [0,-1,1,-1,-1,3,-1,-1]]
primitive: true
components: ["8.15.3.36"]
transpose: "8.15.3.36"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [3,-8,-1,-5,4,7,-6,2], columns: [-4,-5,-8,1,2,7,-6,3]}, {rows: [2,-1,5,-6,-3,4,-8,7], columns: [-7,-6,-5,8,3,2,1,-4]}]
transpose_witness: {rows: [1,2,3,4,6,5,7,8], columns: [1,2,3,4,6,5,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-1,-1,-1,-1,-1,-1,0], [-1,-1,-1,0,1,1,3,-1], [-1,-1,0,3,1,1,-1,1], [-1,0,3,1,-1,-1,1,-1], [-1,1,1,-1,1,0,1,3], [-1,1,1,-1,0,3,-1,-1], [-1,3,-1,1,1,-1,0,-1], [0,-1,1,-1,3,-1,-1,-1]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,6,5,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
