format: 1
label: "8.22.4.69"
order: 8
weight: 22
max_entry: 4
representative: [[-4,-1,-1,-1,-1,-1,-1,0], [-1,-3,1,1,1,2,2,-1], [-1,1,-1,0,4,-1,1,1], [-1,1,1,4,0,-1,-1,-1], [-1,1,3,-1,1,2,-2,1], [-1,2,-2,1,-1,3,1,1], [-1,2,2,-1,-1,-1,3,-1], [0,-1,1,1,-1,-1,1,4]]
primitive: true
components: ["8.22.4.69"]
transpose: "8.22.4.69"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [3,-6,-1,-8,-7,2,5,4], columns: [-5,6,-7,-8,1,-2,3,4]}, {rows: [-8,-5,4,-3,2,7,-6,1], columns: [8,3,-2,-5,4,7,-6,-1]}]
transpose_witness: {rows: [1,2,4,5,3,7,6,8], columns: [1,2,5,3,4,7,6,8], transpose: true}
symmetric_subclasses:
- representative: [[-4,-1,-1,-1,-1,-1,-1,0], [-1,-3,1,1,1,2,2,-1], [-1,1,0,-1,4,-1,1,1], [-1,1,-1,3,1,2,-2,1], [-1,1,4,1,0,-1,-1,-1], [-1,2,-1,2,-1,-1,3,-1], [-1,2,1,-2,-1,3,1,1], [0,-1,1,1,-1,-1,1,4]]
  witness: {rows: [1,2,3,5,4,7,6,8], columns: [1,2,4,3,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
