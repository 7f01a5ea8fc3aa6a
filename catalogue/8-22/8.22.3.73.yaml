format: 1
label: "8.22.3.73"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,-1,-1], [-2,-1,1,-1,1,1,2,3], [-2,1,1,1,1,3,-2,-1], [-1,-1,3,2,-2,-1,1,-1], [-1,1,-1,3,1,-2,-1,2], [-1,1,1,-1,3,-2,1,-2], [-1,2,-2,1,-1,1,3,-1], [-1,3,1,-2,-2,-1,-1,1]]
primitive: true
components: ["8.22.3.73"]
transpose: "8.22.3.73"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,-8,-4,3,-7,-1,5,2], columns: [-5,8,6,-7,1,-3,4,-2]}, {rows: [5,4,-8,-2,-1,7,-6,3], columns: [-4,6,-8,1,7,-2,-5,3]}]
transpose_witness: {rows: [2,-5,-4,-1,8,-6,3,-7], columns: [-8,-7,1,2,-3,-5,4,-6], transpose: true}
symmetric_subclasses:
- representative: [[-2,-3,-2,-1,-1,-1,-1,-1], [-3,1,-1,-1,1,1,2,2], [-2,-1,2,3,-1,1,-1,1], [-1,-1,3,-1,1,-1,2,-2], [-1,1,-1,1,2,2,-1,-3], [-1,1,1,-1,2,-2,-3,1], [-1,2,-1,2,-1,-3,1,-1], [-1,2,1,-2,-3,1,-1,-1]]
  witness: {rows: [3,1,2,7,8,4,5,6], columns: [1,-6,7,8,-5,-4,-3,-2]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
