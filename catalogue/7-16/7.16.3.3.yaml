format: 1
label: "7.16.3.3"
order: 7
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0], [-2,0,2,2,2,0,0], [-1,2,-1,-1,1,-2,-2], [-1,2,0,0,-1,-1,3], [-1,2,0,0,-1,3,-1], [0,0,-3,1,2,1,1], [0,0,-1,3,-2,-1,-1]]
primitive: true
components: ["7.16.3.3"]
transpose: "7.16.3.3"
cardinality: "52022476800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}, {rows: [1,2,3,4,5,-7,-6], columns: [1,2,4,3,5,6,7]}, {rows: [1,2,3,5,4,6,7], columns: [1,2,3,4,5,7,6]}]
transpose_witness: {rows: [1,2,5,3,4,-6,7], columns: [1,2,5,4,3,7,-6], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-1,-1,-1,0,0], [-2,0,2,2,2,0,0], [-1,2,0,-1,0,-3,-1], [-1,2,-1,1,-1,2,-2], [-1,2,0,-1,0,1,3], [0,0,-3,2,1,-1,1], [0,0,-1,-2,3,1,-1]]
  witness: {rows: [1,2,4,3,5,6,7], columns: [1,2,3,5,4,-7,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7], [1,2,5,4,3,-7,-6]]
  cardinality: "161280"
- representative: [[-1,-2,-2,-2,-1,-1,-1], [-2,0,0,0,-2,2,2], [-2,0,1,1,0,-3,1], [-2,0,1,1,0,1,-3], [-1,-2,0,0,3,1,1], [-1,2,-3,1,1,0,0], [-1,2,1,-3,1,0,0]]
  witness: {rows: [-3,-2,-6,7,1,4,5], columns: [5,2,-7,-6,-1,-3,-4]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7], [1,2,4,3,5,7,6]]
  cardinality: "161280"
antisymmetric_subclasses: []
