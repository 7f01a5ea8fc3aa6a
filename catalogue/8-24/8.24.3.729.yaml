format: 1
label: "8.24.3.729"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-3,1,-1,1,1,1,1,3], [-1,-1,3,-1,1,1,3,-1], [-1,1,-1,1,1,3,-1,-3], [-1,1,1,1,3,-3,-1,-1], [-1,1,1,3,-3,-1,1,-1], [-1,1,3,-1,-1,1,-3,1], [-1,3,-1,-3,-1,-1,1,-1]]
primitive: true
components: ["8.24.3.729"]
transpose: "8.24.3.729"
cardinality: "4439251353600"
automorphism_group:
  order: "24"
  id: "24.6"
  structure: "D24"
  generators: [{rows: [2,1,7,8,6,5,3,4], columns: [1,-8,3,-6,-5,-4,-7,-2]}, {rows: [-1,8,-3,6,5,4,7,2], columns: [-2,-1,-7,-8,-6,-5,-3,-4]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-3,1,-1,1,1,1,1,3], [-1,-1,3,-1,1,1,3,-1], [-1,1,-1,1,1,3,-1,-3], [-1,1,1,1,3,-3,-1,-1], [-1,1,1,3,-3,-1,1,-1], [-1,1,3,-1,-1,1,-3,1], [-1,3,-1,-3,-1,-1,1,-1]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
