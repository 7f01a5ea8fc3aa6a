format: 1
label: "8.16.3.56"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,1,0,2,2,-1,-1,-1], [-1,0,3,-1,1,0,0,2], [-1,2,-1,1,-1,0,2,2], [-1,2,1,-1,-1,2,0,-2], [0,-1,0,0,2,1,3,-1], [0,-1,0,2,0,3,-1,1], [0,-1,2,2,-2,-1,1,-1]]
primitive: true
components: ["8.16.3.56"]
transpose: "8.16.3.56"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,4,-7,-2,8,-1,3,-5], columns: [-7,-5,-6,8,2,3,1,-4]}, {rows: [3,8,-1,5,-4,7,-6,-2], columns: [-3,-8,1,-5,4,-7,6,2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,1,0,2,2,-1,-1,-1], [-1,0,3,-1,1,0,0,2], [-1,2,-1,1,-1,0,2,2], [-1,2,1,-1,-1,2,0,-2], [0,-1,0,0,2,1,3,-1], [0,-1,0,2,0,3,-1,1], [0,-1,2,2,-2,-1,1,-1]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
