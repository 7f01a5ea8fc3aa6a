format: 1
label: "6.29.5.4"
order: 6
weight: 29
max_entry: 5
representative: [[-5,-2,0,0,0,0], [-2,5,0,0,0,0], [0,0,-4,-3,-2,0], [0,0,-3,4,0,-2], [0,0,-2,0,4,3], [0,0,0,-2,3,-4]]
primitive: false
components: ["2.29.5.1", "4.29.4.1"]
transpose: "6.29.5.4"
cardinality: "66355200"
automorphism_group:
  order: "32"
  id: "32.26"
  structure: "C4 x Q8"
  generators: [{rows: [1,2,4,-3,-6,5], columns: [1,2,-4,3,6,-5]}, {rows: [1,2,-6,5,-4,3], columns: [1,2,-6,5,-4,3]}, {rows: [2,-1,3,4,5,6], columns: [-2,1,3,4,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,0,0,0,0], [-2,5,0,0,0,0], [0,0,-4,-3,-2,0], [0,0,-3,4,0,-2], [0,0,-2,0,4,3], [0,0,0,-2,3,-4]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "8"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-6,5,-4,3]]
  cardinality: "5760"
- representative: [[-5,-2,0,0,0,0], [-2,5,0,0,0,0], [0,0,-3,-4,-2,0], [0,0,-4,3,0,-2], [0,0,-2,0,3,4], [0,0,0,-2,4,-3]]
  witness: {rows: [1,2,3,-4,6,5], columns: [1,2,4,3,5,-6]}
  saut_order: "8"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,6,-5,4,-3]]
  cardinality: "5760"
- representative: [[-5,-2,0,0,0,0], [-2,5,0,0,0,0], [0,0,-2,-4,-3,0], [0,0,-4,2,0,-3], [0,0,-3,0,2,4], [0,0,0,-3,4,-2]]
  witness: {rows: [1,2,3,-5,-6,4], columns: [1,2,5,3,4,6]}
  saut_order: "8"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,6,-5,4,-3]]
  cardinality: "5760"
- representative: [[-4,-3,-2,0,0,0], [-3,4,0,-2,0,0], [-2,0,4,3,0,0], [0,-2,3,-4,0,0], [0,0,0,0,-2,-5], [0,0,0,0,-5,2]]
  witness: {rows: [3,4,5,6,1,-2], columns: [3,4,5,6,2,1]}
  saut_order: "8"
  saut_generators: [[-4,3,-2,1,5,6], [1,2,3,4,-5,-6]]
  cardinality: "5760"
- representative: [[-3,-4,-2,0,0,0], [-4,3,0,-2,0,0], [-2,0,3,4,0,0], [0,-2,4,-3,0,0], [0,0,0,0,-2,-5], [0,0,0,0,-5,2]]
  witness: {rows: [3,-4,6,5,1,-2], columns: [4,3,5,-6,2,1]}
  saut_order: "8"
  saut_generators: [[1,2,3,4,-5,-6], [4,-3,2,-1,5,6]]
  cardinality: "5760"
- representative: [[-2,-5,0,0,0,0], [-5,2,0,0,0,0], [0,0,-2,-4,-3,0], [0,0,-4,2,0,-3], [0,0,-3,0,2,4], [0,0,0,-3,4,-2]]
  witness: {rows: [1,-2,3,-5,-6,4], columns: [2,1,5,3,4,6]}
  saut_order: "8"
  saut_generators: [[1,2,6,-5,4,-3], [-1,-2,3,4,5,6]]
  cardinality: "5760"
antisymmetric_subclasses: []
