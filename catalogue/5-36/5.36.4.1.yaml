format: 1
label: "5.36.4.1"
order: 5
weight: 36
max_entry: 4
representative: [[-4,-4,-2,0,0], [-3,3,0,-3,-3], [-3,3,0,3,3], [-1,-1,4,-3,3], [-1,-1,4,3,-3]]
primitive: true
components: ["5.36.4.1"]
transpose: "5.36.4.1"
cardinality: "921600"
automorphism_group:
  order: "16"
  id: "16.14"
  structure: "C2 x C2 x C2 x C2"
  generators: [{rows: [1,2,3,5,4], columns: [1,2,3,5,4]}, {rows: [-1,2,3,-4,-5], columns: [-2,-1,-3,5,4]}, {rows: [1,3,2,4,5], columns: [1,2,3,-5,-4]}, {rows: [1,-2,-3,4,5], columns: [2,1,3,-5,-4]}]
transpose_witness: {rows: [3,4,-5,-1,-2], columns: [-5,-4,1,-3,2], transpose: true}
symmetric_subclasses:
- representative: [[-3,-3,-3,-3,0], [-3,-3,3,3,0], [-3,3,-1,1,-4], [-3,3,1,-1,4], [0,0,-4,4,2]]
  witness: {rows: [2,-3,4,-5,1], columns: [4,5,1,-2,-3]}
  saut_order: "8"
  saut_generators: [[1,2,4,3,-5], [-1,-2,-3,-4,-5], [-2,-1,3,4,5]]
  cardinality: "480"
- representative: [[-3,-3,-3,-3,0], [-3,-3,3,3,0], [-3,3,1,-1,-4], [-3,3,-1,1,4], [0,0,-4,4,-2]]
  witness: {rows: [2,-3,4,-5,-1], columns: [4,5,-2,1,-3]}
  saut_order: "8"
  saut_generators: [[1,2,4,3,-5], [-1,-2,-3,-4,-5], [-2,-1,3,4,5]]
  cardinality: "480"
- representative: [[-2,-4,-4,0,0], [-4,1,1,-3,-3], [-4,1,1,3,3], [0,-3,3,3,-3], [0,-3,3,-3,3]]
  witness: {rows: [-1,4,5,2,3], columns: [-3,-2,-1,-5,4]}
  saut_order: "8"
  saut_generators: [[1,3,2,-4,-5], [-1,-2,-3,-4,-5], [1,2,3,5,4]]
  cardinality: "480"
- representative: [[-1,-4,-3,-3,-1], [-4,2,0,0,-4], [-3,0,3,-3,3], [-3,0,-3,3,3], [-1,-4,3,3,-1]]
  witness: {rows: [4,1,2,3,5], columns: [1,-3,-5,4,2]}
  saut_order: "8"
  saut_generators: [[5,2,-3,-4,1], [-1,-2,-3,-4,-5], [1,2,4,3,5]]
  cardinality: "480"
antisymmetric_subclasses: []
