format: 1
label: "8.22.4.27"
order: 8
weight: 22
max_entry: 4
representative: [[-4,-2,-1,-1,0,0,0,0], [-2,3,0,2,-2,-1,0,0], [-1,0,4,0,1,0,-2,0], [-1,2,0,0,3,2,2,0], [0,-2,1,3,0,0,2,-2], [0,-1,0,2,0,1,0,4], [0,0,-2,2,2,0,-3,-1], [0,0,0,0,-2,4,-1,-1]]
primitive: true
components: ["8.22.4.27"]
transpose: "8.22.4.27"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,-5,-8,-7,2,-1,4,3], columns: [-8,-4,-6,2,7,3,-5,1]}, {rows: [3,-7,-1,5,-4,8,2,-6], columns: [-3,7,1,-5,4,-8,-2,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-4,-2,-1,-1,0,0,0,0], [-2,3,0,2,-2,-1,0,0], [-1,0,4,0,1,0,-2,0], [-1,2,0,0,3,2,2,0], [0,-2,1,3,0,0,2,-2], [0,-1,0,2,0,1,0,4], [0,0,-2,2,2,0,-3,-1], [0,0,0,0,-2,4,-1,-1]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
