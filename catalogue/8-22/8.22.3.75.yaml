format: 1
label: "8.22.3.75"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,-1,-1], [-2,-1,1,-1,1,1,2,3], [-2,3,-1,1,1,1,-2,1], [-1,-2,2,3,1,1,-1,-1], [-1,1,-1,1,-1,2,3,-2], [-1,1,1,-1,3,-2,1,-2], [-1,1,1,2,-2,-3,1,1], [-1,1,3,-2,-2,1,-1,-1]]
primitive: true
components: ["8.22.3.75"]
transpose: "8.22.3.75"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [5,-3,2,6,-1,-4,-8,7], columns: [-7,8,-6,5,-4,3,1,-2]}, {rows: [4,7,-8,-1,-6,5,-2,3], columns: [-4,-3,2,1,7,8,-5,-6]}]
transpose_witness: {rows: [1,3,2,7,4,5,6,8], columns: [1,3,2,5,6,7,4,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,-1,-1,-1,-1,-1], [-2,1,-1,-1,1,1,2,3], [-2,-1,3,1,1,1,-2,1], [-1,-1,1,1,-1,2,3,-2], [-1,1,1,-1,3,-2,1,-2], [-1,1,1,2,-2,-3,1,1], [-1,2,-2,3,1,1,-1,-1], [-1,3,1,-2,-2,1,-1,-1]]
  witness: {rows: [1,2,3,5,6,7,4,8], columns: [1,3,2,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
