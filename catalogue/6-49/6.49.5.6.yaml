format: 1
label: "6.49.5.6"
order: 6
weight: 49
max_entry: 5
representative: [[-5,-3,-3,-2,-1,-1], [-3,1,1,3,-2,5], [-3,1,1,3,5,-2], [-2,3,3,-5,1,1], [-1,-2,5,1,-3,-3], [-1,5,-2,1,-3,-3]]
primitive: true
components: ["6.49.5.6"]
transpose: "6.49.5.6"
cardinality: "44236800"
automorphism_group:
  order: "48"
  id: "48.49"
  structure: "C2 x C2 x A4"
  generators: [{rows: [2,-5,-6,-3,-1,4], columns: [-6,-4,1,5,-2,-3]}, {rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}, {rows: [1,3,2,4,5,6], columns: [1,2,3,4,6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-3,-2,-1,-1], [-3,1,1,3,-2,5], [-3,1,1,3,5,-2], [-2,3,3,-5,1,1], [-1,-2,5,1,-3,-3], [-1,5,-2,1,-3,-3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "8"
  saut_generators: [[4,-2,-3,1,-5,-6], [-1,-2,-3,-4,-5,-6], [1,3,2,4,6,5]]
  cardinality: "5760"
- representative: [[-3,-5,-3,-2,-1,-1], [-5,1,2,-1,3,3], [-3,2,-3,5,-1,-1], [-2,-1,5,1,-3,-3], [-1,3,-1,-3,2,-5], [-1,3,-1,-3,-5,2]]
  witness: {rows: [1,-5,-4,6,-2,-3], columns: [3,1,2,4,5,6]}
  saut_order: "8"
  saut_generators: [[3,-4,1,-2,5,6], [-1,-2,-3,-4,-5,-6], [1,2,3,4,6,5]]
  cardinality: "5760"
- representative: [[-2,-5,-3,-3,-1,-1], [-5,-2,3,3,1,1], [-3,3,-1,-1,-5,2], [-3,3,-1,-1,2,-5], [-1,1,-5,2,3,3], [-1,1,2,-5,3,3]]
  witness: {rows: [1,4,-2,-3,-5,-6], columns: [4,1,3,2,6,5]}
  saut_order: "8"
  saut_generators: [[2,1,-3,-4,-5,-6], [-1,-2,-3,-4,-5,-6], [1,2,4,3,6,5]]
  cardinality: "5760"
- representative: [[-1,-5,-3,-3,-2,-1], [-5,3,-1,-1,-3,2], [-3,-1,5,-2,1,-3], [-3,-1,-2,5,1,-3], [-2,-3,1,1,3,5], [-1,2,-3,-3,5,-1]]
  witness: {rows: [1,-2,5,6,3,-4], columns: [6,1,3,2,4,5]}
  saut_order: "8"
  saut_generators: [[6,-5,3,4,-2,1], [-1,-2,-3,-4,-5,-6], [1,2,4,3,5,6]]
  cardinality: "5760"
antisymmetric_subclasses: []
