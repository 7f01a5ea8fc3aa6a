format: 1
label: "8.19.3.36"
order: 8
weight: 19
max_entry: 3
representative: [[-3,-2,-1,-1,-1,-1,-1,-1], [-2,1,-1,-1,1,1,1,3], [-1,-1,-1,3,1,1,2,-1], [-1,-1,3,1,-1,2,-1,1], [-1,1,1,-1,3,1,-1,-2], [-1,1,1,2,1,-3,-1,1], [-1,1,2,-1,-1,-1,3,-1], [-1,3,-1,1,-2,1,-1,-1]]
primitive: true
components: ["8.19.3.36"]
transpose: "8.19.3.36"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,7,5,-1,-3,-8,-2,6], columns: [-3,-6,1,5,-4,2,-8,7]}, {rows: [3,6,-1,-5,4,-2,8,-7], columns: [-4,-7,-5,1,3,8,2,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-1,-1,-1,-1,-1,-1], [-2,1,-1,-1,1,1,1,3], [-1,-1,-1,3,1,1,2,-1], [-1,-1,3,1,-1,2,-1,1], [-1,1,1,-1,3,1,-1,-2], [-1,1,1,2,1,-3,-1,1], [-1,1,2,-1,-1,-1,3,-1], [-1,3,-1,1,-2,1,-1,-1]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
