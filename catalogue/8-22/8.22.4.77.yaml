format: 1
label: "8.22.4.77"
order: 8
weight: 22
max_entry: 4
representative: [[-4,-1,-1,-1,-1,-1,-1,0], [-1,-1,-1,0,0,3,3,-1], [-1,-1,1,0,4,-1,1,1], [-1,0,1,3,-1,1,0,3], [-1,1,0,3,1,0,-1,-3], [-1,1,4,-1,-1,0,1,-1], [-1,4,-1,-1,1,1,0,1], [0,-1,1,-1,1,3,-3,0]]
primitive: true
components: ["8.22.4.77"]
transpose: "8.22.4.77"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [7,5,6,-8,-2,-3,-1,4], columns: [-2,1,-5,-6,3,4,-8,7]}, {rows: [6,4,-7,-2,8,-1,3,-5], columns: [-3,5,1,-7,-2,8,4,-6]}]
transpose_witness: {rows: [1,4,5,6,7,2,3,8], columns: [1,6,7,2,3,4,5,8], transpose: true}
symmetric_subclasses:
- representative: [[-4,-1,-1,-1,-1,-1,-1,0], [-1,-1,-1,0,1,1,4,-1], [-1,-1,0,3,0,3,-1,1], [-1,0,3,-1,1,0,1,3], [-1,1,0,1,4,-1,-1,-1], [-1,1,3,0,-1,1,0,-3], [-1,4,-1,1,-1,0,1,1], [0,-1,1,3,-1,-3,1,0]]
  witness: {rows: [1,7,2,5,3,4,6,-8], columns: [1,3,4,7,5,6,2,-8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
