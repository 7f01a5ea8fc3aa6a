format: 1
label: "8.16.3.252"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-1,-1,-1,-1,-1,-1,-1], [-1,-2,-1,0,1,1,2,2], [-1,-1,3,1,-1,1,-1,1], [-1,0,1,2,1,-1,2,-2], [-1,1,-1,1,1,3,-1,-1], [-1,1,1,-1,3,-1,-1,1], [-1,2,-1,2,-1,-1,0,2], [-1,2,1,-2,-1,1,2,0]]
primitive: true
components: ["8.16.3.252"]
transpose: "8.16.3.252"
cardinality: "4439251353600"
automorphism_group:
  order: "24"
  id: "24.3"
  structure: "SL(2,3)"
  generators: [{rows: [3,4,-1,-2,6,-5,8,-7], columns: [-3,-4,1,2,-6,5,-8,7]}, {rows: [1,4,5,8,6,3,7,2], columns: [1,8,6,2,3,5,7,4]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-1,-1,-1,-1,-1,-1,-1], [-1,-2,-1,0,1,1,2,2], [-1,-1,3,1,-1,1,-1,1], [-1,0,1,2,1,-1,2,-2], [-1,1,-1,1,1,3,-1,-1], [-1,1,1,-1,3,-1,-1,1], [-1,2,-1,2,-1,-1,0,2], [-1,2,1,-2,-1,1,2,0]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
