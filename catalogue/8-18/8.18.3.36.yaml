format: 1
label: "8.18.3.36"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-2,0,2,2,-2,-1,-1,0], [-2,3,0,0,1,0,2,0], [-1,0,2,-1,2,2,-2,0], [0,-2,1,2,2,0,2,-1], [0,-1,2,-2,-1,0,2,2], [0,0,-1,2,0,2,0,3], [0,0,0,0,-2,3,1,-2]]
primitive: true
components: ["8.18.3.36"]
transpose: "8.18.3.36"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [-3,5,1,6,-2,-4,-8,7], columns: [2,-1,7,5,-4,8,-3,-6]}, {rows: [8,4,7,-2,-6,5,-3,-1], columns: [-6,8,5,-7,-3,1,4,-2]}]
transpose_witness: {rows: [1,3,2,4,-7,-5,6,8], columns: [1,3,2,4,-6,7,-5,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,-1,0,0,0,0], [-2,2,0,2,-2,-1,-1,0], [-2,0,3,0,1,0,2,0], [-1,2,0,-1,2,2,-2,0], [0,-2,1,2,1,0,-2,-2], [0,-1,0,2,0,2,0,3], [0,-1,2,-2,-2,0,-2,1], [0,0,0,0,-2,3,1,-2]]
  witness: {rows: [1,2,3,4,-6,7,-5,8], columns: [1,3,2,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
