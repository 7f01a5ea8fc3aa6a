format: 1
label: "6.49.7.5"
order: 6
weight: 49
max_entry: 7
representative: [[-7,0,0,0,0,0], [0,-7,0,0,0,0], [0,0,-5,-4,-2,-2], [0,0,-4,5,-2,2], [0,0,-2,-2,4,5], [0,0,-2,2,5,-4]]
primitive: false
components: ["1.49.7.1", "1.49.7.1", "4.49.5.2"]
transpose: "6.49.7.5"
cardinality: "33177600"
automorphism_group:
  order: "64"
  id: "64.230"
  structure: "Q8 x D8"
  generators: [{rows: [1,2,5,-6,-3,4], columns: [1,2,-6,-5,4,3]}, {rows: [1,2,4,-3,6,-5], columns: [1,2,-4,3,-6,5]}, {rows: [-1,2,3,4,5,6], columns: [-1,2,3,4,5,6]}, {rows: [2,1,3,4,5,6], columns: [2,1,3,4,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-7,0,0,0,0,0], [0,-7,0,0,0,0], [0,0,-5,-4,-2,-2], [0,0,-4,5,-2,2], [0,0,-2,-2,4,5], [0,0,-2,2,5,-4]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "16"
  saut_generators: [[-1,2,3,4,5,6], [2,1,3,4,5,6], [1,2,-3,-4,-5,-6]]
  cardinality: "2880"
- representative: [[-7,0,0,0,0,0], [0,-5,-4,-2,-2,0], [0,-4,5,-2,2,0], [0,-2,-2,4,5,0], [0,-2,2,5,-4,0], [0,0,0,0,0,7]]
  witness: {rows: [1,3,4,5,6,2], columns: [1,3,4,5,6,-2]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4,5,6], [1,-2,-3,-4,-5,6], [1,2,3,4,5,-6]]
  cardinality: "5760"
- representative: [[-5,-4,-2,-2,0,0], [-4,5,-2,2,0,0], [-2,-2,4,5,0,0], [-2,2,5,-4,0,0], [0,0,0,0,0,-7], [0,0,0,0,-7,0]]
  witness: {rows: [3,4,5,6,1,2], columns: [3,4,5,6,2,1]}
  saut_order: "8"
  saut_generators: [[-1,-2,-3,-4,5,6], [1,2,3,4,-6,-5], [1,2,3,4,-5,-6]]
  cardinality: "5760"
- representative: [[-5,-4,-2,-2,0,0], [-4,5,-2,2,0,0], [-2,-2,4,5,0,0], [-2,2,5,-4,0,0], [0,0,0,0,7,0], [0,0,0,0,0,7]]
  witness: {rows: [3,4,5,6,1,2], columns: [3,4,5,6,-1,-2]}
  saut_order: "16"
  saut_generators: [[-1,-2,-3,-4,5,6], [1,2,3,4,-5,6], [1,2,3,4,6,5]]
  cardinality: "2880"
antisymmetric_subclasses: []
