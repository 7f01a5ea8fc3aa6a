format: 1
label: "8.23.3.33"
order: 8
weight: 23
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,0,0], [-2,-2,1,2,2,2,-1,-1], [-2,2,2,-1,-2,2,-1,1], [-2,3,-2,2,1,-1,0,0], [-1,-1,2,2,-1,-2,2,2], [-1,1,2,-2,2,-1,2,-2], [0,0,-1,-1,2,2,2,3], [0,0,-1,1,-2,2,3,-2]]
primitive: true
components: ["8.23.3.33"]
transpose: "8.23.3.33"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [7,5,-6,-8,-2,3,-1,4], columns: [-8,-7,-5,-6,3,4,2,1]}, {rows: [4,3,-2,-1,6,-5,8,-7], columns: [-2,1,-4,3,6,-5,-8,7]}]
transpose_witness: {rows: [1,3,4,2,6,5,7,8], columns: [1,4,2,3,6,5,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,-2,-1,-1,0,0], [-2,-1,2,2,-2,2,-1,-1], [-2,2,1,-2,2,2,-1,1], [-2,2,-2,3,1,-1,0,0], [-1,-2,2,1,2,-1,2,2], [-1,2,2,-1,-1,-2,2,-2], [0,-1,-1,0,2,2,2,-3], [0,-1,1,0,2,-2,-3,-2]]
  witness: {rows: [1,3,2,4,6,5,7,-8], columns: [1,4,3,2,5,6,7,-8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
