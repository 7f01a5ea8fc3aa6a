format: 1
label: "8.13.3.3"
order: 8
weight: 13
max_entry: 3
representative: [[-3,-1,-1,-1,-1,0,0,0], [-1,-1,0,1,3,-1,0,0], [-1,1,2,-1,1,2,-1,0], [-1,1,2,1,-1,-2,0,-1], [-1,2,-1,2,0,1,1,1], [0,-2,1,2,-1,1,-1,1], [0,-1,1,0,0,1,3,-1], [0,0,-1,1,0,1,-1,-3]]
primitive: true
components: ["8.13.3.3"]
transpose: "8.13.3.3"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [7,-8,5,-6,-3,4,-1,2], columns: [-7,-3,2,-6,8,4,1,-5]}, {rows: [-2,1,4,-3,6,-5,-8,7], columns: [5,4,-6,-2,-1,3,8,-7]}]
transpose_witness: {rows: [1,5,4,2,3,6,8,-7], columns: [1,4,5,3,2,6,-8,7], transpose: true}
symmetric_subclasses:
- representative: [[-3,-1,-1,-1,-1,0,0,0], [-1,-1,0,2,2,-1,-1,-1], [-1,0,3,-1,1,0,0,1], [-1,2,-1,1,1,0,1,2], [-1,2,1,1,-1,1,0,-2], [0,-1,0,0,1,1,3,-1], [0,-1,0,1,0,3,-1,1], [0,-1,1,2,-2,-1,1,1]]
  witness: {rows: [-7,3,8,6,-5,-2,-1,4], columns: [7,-2,-8,3,6,1,-5,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
