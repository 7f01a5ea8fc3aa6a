format: 1
label: "8.25.4.274"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,4,-1,-1,0,1,1,-1], [-1,-1,0,2,1,-1,4,-1], [-1,-1,2,1,-1,4,0,-1], [-1,0,1,-1,2,1,1,4], [-1,1,-1,4,1,0,-2,1], [-1,1,4,0,1,-2,-1,-1], [0,-1,-1,-1,4,1,-1,-2]]
primitive: true
components: ["8.25.4.274"]
transpose: "8.25.4.274"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [4,-7,5,-1,-3,8,2,-6], columns: [-6,-3,2,5,-4,1,8,-7]}, {rows: [3,-6,-1,-8,-7,2,5,4], columns: [-7,-4,8,2,6,-5,1,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,4,-1,-1,0,1,1,-1], [-1,-1,0,2,1,-1,4,-1], [-1,-1,2,1,-1,4,0,-1], [-1,0,1,-1,2,1,1,4], [-1,1,-1,4,1,0,-2,1], [-1,1,4,0,1,-2,-1,-1], [0,-1,-1,-1,4,1,-1,-2]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
