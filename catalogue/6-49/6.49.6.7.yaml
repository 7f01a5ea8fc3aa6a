format: 1
label: "6.49.6.7"
order: 6
weight: 49
max_entry: 6
representative: [[-6,-3,-1,-1,-1,-1], [-3,6,-1,-1,1,1], [-1,-1,-2,5,3,3], [-1,-1,5,-2,3,3], [-1,1,3,3,-5,2], [-1,1,3,3,2,-5]]
primitive: true
components: ["6.49.6.7"]
transpose: "6.49.6.7"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [2,-1,5,6,-3,-4], columns: [-2,1,-6,-5,4,3]}, {rows: [1,2,4,3,5,6], columns: [1,2,4,3,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-3,-1,-1,-1,-1], [-3,6,-1,-1,1,1], [-1,-1,-2,5,3,3], [-1,-1,5,-2,3,3], [-1,1,3,3,-5,2], [-1,1,3,3,2,-5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "8"
  saut_generators: [[1,2,4,3,5,6], [-1,-2,-3,-4,-5,-6], [1,2,3,4,6,5]]
  cardinality: "5760"
- representative: [[-6,-3,-1,-1,-1,-1], [-3,6,-1,-1,1,1], [-1,-1,-2,5,3,3], [-1,-1,5,-2,3,3], [-1,1,3,3,2,-5], [-1,1,3,3,-5,2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,6,5]}
  saut_order: "8"
  saut_generators: [[1,2,4,3,5,6], [-1,-2,-3,-4,-5,-6], [1,2,3,4,6,5]]
  cardinality: "5760"
- representative: [[-6,-3,-1,-1,-1,-1], [-3,6,-1,-1,1,1], [-1,-1,5,-2,3,3], [-1,-1,-2,5,3,3], [-1,1,3,3,-5,2], [-1,1,3,3,2,-5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,4,3,5,6]}
  saut_order: "8"
  saut_generators: [[1,2,4,3,5,6], [-1,-2,-3,-4,-5,-6], [1,2,3,4,6,5]]
  cardinality: "5760"
- representative: [[-6,-3,-1,-1,-1,-1], [-3,6,-1,-1,1,1], [-1,-1,5,-2,3,3], [-1,-1,-2,5,3,3], [-1,1,3,3,2,-5], [-1,1,3,3,-5,2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,4,3,6,5]}
  saut_order: "8"
  saut_generators: [[1,2,4,3,5,6], [-1,-2,-3,-4,-5,-6], [1,2,3,4,6,5]]
  cardinality: "5760"
- representative: [[-3,-6,-1,-1,-1,-1], [-6,3,-1,-1,1,1], [-1,-1,3,3,-2,5], [-1,-1,3,3,5,-2], [-1,1,-2,5,-3,-3], [-1,1,5,-2,-3,-3]]
  witness: {rows: [1,-2,3,4,-5,-6], columns: [2,1,6,5,3,4]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
