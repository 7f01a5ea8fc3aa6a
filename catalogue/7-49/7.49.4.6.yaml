format: 1
label: "7.49.4.6"
order: 7
weight: 49
max_entry: 4
representative: [[-4,-4,-2,-2,-2,-2,-1], [-3,-2,1,1,3,3,4], [-3,3,-4,3,1,1,-2], [-3,3,3,-4,1,1,-2], [-2,3,1,1,-3,-3,4], [-1,-1,3,3,-4,3,-2], [-1,-1,3,3,3,-4,-2]]
primitive: true
components: ["7.49.4.6"]
transpose: "7.49.4.6"
cardinality: "52022476800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [1,2,3,4,5,7,6], columns: [1,2,3,4,6,5,7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}, {rows: [1,2,4,3,5,6,7], columns: [1,2,4,3,5,6,7]}]
transpose_witness: {rows: [7,-1,5,6,-2,3,4], columns: [-2,-5,6,7,3,4,1], transpose: true}
symmetric_subclasses:
- representative: [[-3,-4,-3,-3,-2,-1,-1], [-4,-1,1,3,2,-3,3], [-3,1,-1,4,-2,3,-3], [-3,3,4,-3,-2,-1,-1], [-2,2,-2,-2,1,4,4], [-1,-3,3,-1,4,3,-2], [-1,3,-3,-1,4,-2,-3]]
  witness: {rows: [6,-3,4,7,-1,5,2], columns: [-3,5,-6,-4,7,2,1]}
  saut_order: "4"
  saut_generators: [[4,-3,-2,1,5,6,7], [-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "161280"
- representative: [[-3,-4,-3,-3,-2,-1,-1], [-4,-1,2,2,4,-2,-2], [-3,2,1,1,-3,-3,4], [-3,2,1,1,-3,4,-3], [-2,4,-3,-3,3,1,1], [-1,-2,-3,4,1,3,3], [-1,-2,4,-3,1,3,3]]
  witness: {rows: [-5,1,-3,-4,2,6,7], columns: [2,7,-6,-5,-1,4,3]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,5,7,6], [-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "161280"
antisymmetric_subclasses: []
