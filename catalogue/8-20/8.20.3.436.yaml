format: 1
label: "8.20.3.436"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,1,1,-2,2,2,-1,-1], [-2,1,3,1,-2,-1,0,0], [-1,-2,1,2,2,1,1,2], [-1,2,-2,2,-1,2,-1,1], [-1,2,-1,1,2,-2,2,-1], [0,-1,0,1,-1,2,2,-3], [0,-1,0,2,1,-1,-3,-2]]
primitive: true
components: ["8.20.3.436"]
transpose: "8.20.3.436"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [-3,5,1,6,-2,-4,8,-7], columns: [3,-5,-1,-6,2,4,-8,7]}, {rows: [-7,4,-8,-2,-6,5,1,3], columns: [-8,6,7,-5,4,-2,-3,1]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,1,1,-2,2,2,-1,-1], [-2,1,3,1,-2,-1,0,0], [-1,-2,1,2,2,1,1,2], [-1,2,-2,2,-1,2,-1,1], [-1,2,-1,1,2,-2,2,-1], [0,-1,0,1,-1,2,2,-3], [0,-1,0,2,1,-1,-3,-2]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
