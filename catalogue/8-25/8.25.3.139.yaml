format: 1
label: "8.25.3.139"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,-1], [-2,-1,-1,1,1,2,2,3], [-2,-1,3,1,2,-2,1,-1], [-2,3,1,-1,-2,1,2,-1], [-1,-1,1,3,-2,2,-2,-1], [-1,1,2,-2,1,1,-3,2], [-1,2,-2,1,3,1,-1,-2], [-1,2,-1,2,-1,-3,-1,2]]
primitive: true
components: ["8.25.3.139"]
transpose: "8.25.3.139"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,8,7,-1,6,-5,-3,-2], columns: [-2,1,5,-7,-3,8,4,-6]}, {rows: [3,6,-1,-7,-8,-2,4,5], columns: [-3,-5,1,6,2,-4,8,-7]}]
transpose_witness: {rows: [4,-5,-7,6,-1,3,-8,-2], columns: [-5,-8,6,1,-2,4,-3,-7], transpose: true}
symmetric_subclasses:
- representative: [[-2,-3,-2,-2,-1,-1,-1,-1], [-3,1,-1,1,-2,1,2,2], [-2,-1,2,1,1,2,-3,1], [-2,1,1,-2,3,-2,1,1], [-1,-2,1,3,1,-1,2,-2], [-1,1,2,-2,-1,2,1,-3], [-1,2,-3,1,2,1,-1,-2], [-1,2,1,1,-2,-3,-2,-1]]
  witness: {rows: [1,-5,6,-8,4,-7,-3,-2], columns: [4,1,3,2,6,8,7,5]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
