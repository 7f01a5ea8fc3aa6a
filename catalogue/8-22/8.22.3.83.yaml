format: 1
label: "8.22.3.83"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,-1,-1], [-2,1,1,-3,1,1,1,2], [-2,1,3,1,-1,-1,1,-2], [-1,-1,-1,2,-1,2,3,1], [-1,-1,1,1,2,3,-2,-1], [-1,-1,1,2,1,-2,-1,3], [-1,2,-2,1,3,-1,1,-1], [-1,3,-1,1,-2,1,-2,1]]
primitive: true
components: ["8.22.3.83"]
transpose: "8.22.3.83"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,-8,-5,-1,3,7,-6,2], columns: [-7,-4,-6,2,-8,3,1,5]}, {rows: [3,-7,-1,5,-4,-8,2,6], columns: [-3,8,1,5,-4,-7,6,-2]}]
transpose_witness: {rows: [2,-7,-5,4,8,6,-3,-1], columns: [-8,1,-7,4,-3,6,-2,5], transpose: true}
symmetric_subclasses:
- representative: [[-2,-3,-2,-1,-1,-1,-1,-1], [-3,-1,1,1,1,1,2,2], [-2,1,2,-1,1,1,-3,-1], [-1,1,-1,2,-1,2,1,-3], [-1,1,1,-1,1,-3,2,-2], [-1,1,1,2,-3,-2,-1,1], [-1,2,-3,1,2,-1,-1,1], [-1,2,-1,-3,-2,1,1,1]]
  witness: {rows: [2,1,3,8,7,5,6,4], columns: [1,4,-8,-7,-6,-5,-3,-2]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
