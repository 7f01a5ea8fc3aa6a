format: 1
label: "8.22.3.8"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,0,0], [-3,2,-1,1,1,2,-1,-1], [-1,-1,2,1,2,1,1,3], [-1,1,1,3,-1,-3,0,0], [-1,1,2,-1,-2,1,3,-1], [-1,2,1,-3,1,-2,-1,1], [0,-1,1,0,3,-1,1,-3], [0,-1,3,0,-1,1,-3,-1]]
primitive: true
components: ["8.22.3.8"]
transpose: "8.22.3.8"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [7,-3,2,8,-6,5,-1,-4], columns: [8,-5,6,-7,2,-3,4,-1]}, {rows: [4,-6,-5,-1,3,2,-8,7], columns: [-4,6,5,1,-3,-2,8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-3,-1,-1,-1,-1,0,0], [-3,2,-1,1,1,2,-1,-1], [-1,-1,2,1,2,1,1,3], [-1,1,1,3,-1,-3,0,0], [-1,1,2,-1,-2,1,3,-1], [-1,2,1,-3,1,-2,-1,1], [0,-1,1,0,3,-1,1,-3], [0,-1,3,0,-1,1,-3,-1]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
