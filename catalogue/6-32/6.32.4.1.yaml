format: 1
label: "6.32.4.1"
order: 6
weight: 32
max_entry: 4
representative: [[-4,-4,0,0,0,0], [-2,2,-4,-2,-2,0], [-2,2,0,2,2,-4], [-2,2,0,2,2,4], [-2,2,4,-2,-2,0], [0,0,0,-4,4,0]]
primitive: true
components: ["6.32.4.1"]
transpose: "6.32.4.1"
cardinality: "16588800"
automorphism_group:
  order: "128"
  id: "128.1135"
  structure: null
  generators: [{rows: [1,3,2,5,4,6], columns: [1,2,6,-5,-4,3]}, {rows: [6,-2,3,4,-5,1], columns: [-5,4,-3,2,-1,6]}, {rows: [1,2,4,3,5,6], columns: [1,2,3,4,5,-6]}, {rows: [-1,2,3,4,5,6], columns: [-2,-1,3,4,5,6]}]
transpose_witness: {rows: [3,1,4,5,-2,6], columns: [2,-5,1,3,4,6], transpose: true}
symmetric_subclasses:
- representative: [[-2,-4,-2,-2,-2,0], [-4,0,0,0,4,0], [-2,0,2,2,-2,-4], [-2,0,2,2,-2,4], [-2,4,-2,-2,-2,0], [0,0,-4,4,0,0]]
  witness: {rows: [2,1,3,4,5,6], columns: [1,3,4,5,-2,6]}
  saut_order: "8"
  saut_generators: [[5,-2,3,4,1,6], [-1,-2,-4,-3,-5,6], [1,2,4,3,5,-6]]
  cardinality: "5760"
antisymmetric_subclasses: []
