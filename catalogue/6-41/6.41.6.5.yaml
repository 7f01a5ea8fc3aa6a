format: 1
label: "6.41.6.5"
order: 6
weight: 41
max_entry: 6
representative: [[-6,-2,-1,0,0,0], [-2,6,0,-1,0,0], [-1,0,6,2,0,0], [0,-1,2,-6,0,0], [0,0,0,0,-5,-4], [0,0,0,0,-4,5]]
primitive: false
components: ["2.41.5.1", "4.41.6.1"]
transpose: "6.41.6.5"
cardinality: "66355200"
automorphism_group:
  order: "32"
  id: "32.26"
  structure: "C4 x Q8"
  generators: [{rows: [2,-1,-4,3,5,6], columns: [-2,1,4,-3,5,6]}, {rows: [-4,3,-2,1,5,6], columns: [-4,3,-2,1,5,6]}, {rows: [1,2,3,4,6,-5], columns: [1,2,3,4,-6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-1,0,0,0], [-2,6,0,-1,0,0], [-1,0,6,2,0,0], [0,-1,2,-6,0,0], [0,0,0,0,-5,-4], [0,0,0,0,-4,5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "8"
  saut_generators: [[-4,3,-2,1,5,6], [1,2,3,4,-5,-6]]
  cardinality: "5760"
- representative: [[-6,-2,-1,0,0,0], [-2,6,0,-1,0,0], [-1,0,6,2,0,0], [0,-1,2,-6,0,0], [0,0,0,0,-4,-5], [0,0,0,0,-5,4]]
  witness: {rows: [1,2,3,4,5,-6], columns: [1,2,3,4,6,5]}
  saut_order: "8"
  saut_generators: [[-4,3,-2,1,5,6], [1,2,3,4,-5,-6]]
  cardinality: "5760"
- representative: [[-5,-4,0,0,0,0], [-4,5,0,0,0,0], [0,0,-2,-6,-1,0], [0,0,-6,2,0,-1], [0,0,-1,0,2,6], [0,0,0,-1,6,-2]]
  witness: {rows: [5,6,1,-2,4,3], columns: [5,6,2,1,3,-4]}
  saut_order: "8"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,6,-5,4,-3]]
  cardinality: "5760"
- representative: [[-5,-4,0,0,0,0], [-4,5,0,0,0,0], [0,0,-1,-6,-2,0], [0,0,-6,1,0,-2], [0,0,-2,0,1,6], [0,0,0,-2,6,-1]]
  witness: {rows: [5,6,1,-3,-4,2], columns: [5,6,3,1,2,4]}
  saut_order: "8"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,6,-5,4,-3]]
  cardinality: "5760"
- representative: [[-4,-5,0,0,0,0], [-5,4,0,0,0,0], [0,0,-2,-6,-1,0], [0,0,-6,2,0,-1], [0,0,-1,0,2,6], [0,0,0,-1,6,-2]]
  witness: {rows: [5,-6,1,-2,4,3], columns: [6,5,2,1,3,-4]}
  saut_order: "8"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,6,-5,4,-3]]
  cardinality: "5760"
- representative: [[-4,-5,0,0,0,0], [-5,4,0,0,0,0], [0,0,-1,-6,-2,0], [0,0,-6,1,0,-2], [0,0,-2,0,1,6], [0,0,0,-2,6,-1]]
  witness: {rows: [5,-6,1,-3,-4,2], columns: [6,5,3,1,2,4]}
  saut_order: "8"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,6,-5,4,-3]]
  cardinality: "5760"
antisymmetric_subclasses: []
