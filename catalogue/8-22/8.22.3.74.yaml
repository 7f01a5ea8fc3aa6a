format: 1
label: "8.22.3.74"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,-1,-1], [-2,-1,1,-1,1,1,2,3], [-2,3,-1,1,-1,1,2,-1], [-1,-1,1,1,2,3,-1,-2], [-1,-1,3,2,-1,-2,1,-1], [-1,1,-1,2,3,-2,-1,1], [-1,1,1,1,-2,1,-3,2], [-1,2,2,-3,1,-1,-1,-1]]
primitive: true
components: ["8.22.3.74"]
transpose: "8.22.3.74"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,-5,-6,-1,2,3,-8,7], columns: [-6,-5,8,7,2,1,-4,-3]}, {rows: [3,8,-1,6,7,-4,-5,-2], columns: [-2,1,-7,8,-6,5,3,-4]}]
transpose_witness: {rows: [3,-6,4,-8,-1,7,-5,-2], columns: [-5,-8,1,3,-7,-2,6,-4], transpose: true}
symmetric_subclasses:
- representative: [[-2,-3,-2,-1,-1,-1,-1,-1], [-3,1,1,-2,-1,1,1,2], [-2,1,-2,3,1,-1,1,1], [-1,-2,3,1,1,-1,2,-1], [-1,-1,1,1,2,2,-3,1], [-1,1,-1,-1,2,2,1,-3], [-1,1,1,2,-3,1,-1,-2], [-1,2,1,-1,1,-3,-2,-1]]
  witness: {rows: [2,1,3,7,6,5,8,4], columns: [1,-8,-7,2,4,-6,-5,-3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
