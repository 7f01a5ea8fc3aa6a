format: 1
label: "8.23.3.17"
order: 8
weight: 23
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,0], [-3,1,0,1,1,1,3,-1], [-1,0,1,-1,1,3,-1,3], [-1,1,1,0,1,1,-3,-3], [-1,1,1,3,-3,0,-1,1], [-1,1,3,-1,1,-3,0,1], [-1,3,-3,-1,0,-1,-1,1], [0,-1,-1,3,3,-1,-1,1]]
primitive: true
components: ["8.23.3.17"]
transpose: "8.23.3.17"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.3"
  structure: "D8"
  generators: [{rows: [3,-6,-1,-7,-8,2,4,5], columns: [-6,-8,7,-5,4,1,-3,2]}, {rows: [2,1,6,7,5,3,4,-8], columns: [1,-7,8,-5,-4,-6,-2,3]}]
transpose_witness: {rows: [2,-3,8,-6,-4,-7,-1,5], columns: [-7,1,-2,-5,8,-4,-6,3], transpose: true}
symmetric_subclasses:
- representative: [[-3,-3,-1,-1,-1,-1,-1,0], [-3,1,0,1,1,1,3,-1], [-1,0,3,-1,-1,3,-1,1], [-1,1,-1,-1,3,0,-1,3], [-1,1,-1,3,0,1,-3,-1], [-1,1,3,0,1,-3,-1,-1], [-1,3,-1,-1,-3,-1,0,1], [0,-1,1,3,-1,-1,1,3]]
  witness: {rows: [1,-7,8,-4,-6,-5,-2,3], columns: [2,1,5,6,7,4,3,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
