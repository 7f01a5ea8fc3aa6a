format: 1
label: "6.18.4.3"
order: 6
weight: 18
max_entry: 4
representative: [[-4,-1,-1,0,0,0], [-1,0,4,-1,0,0], [-1,4,0,1,0,0], [0,-1,1,4,0,0], [0,0,0,0,-3,-3], [0,0,0,0,-3,3]]
primitive: false
components: ["2.18.3.1", "4.18.4.1"]
transpose: "6.18.4.3"
cardinality: "16588800"
automorphism_group:
  order: "128"
  id: "128.2013"
  structure: null
  generators: [{rows: [2,-1,4,-3,5,6], columns: [-3,4,1,-2,5,6]}, {rows: [1,3,2,-4,5,6], columns: [1,3,2,-4,5,6]}, {rows: [1,2,3,4,6,5], columns: [1,2,3,4,5,-6]}, {rows: [1,2,3,4,-5,6], columns: [1,2,3,4,-6,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-1,-1,0,0,0], [-1,0,4,-1,0,0], [-1,4,0,1,0,0], [0,-1,1,4,0,0], [0,0,0,0,-3,-3], [0,0,0,0,-3,3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "8"
  saut_generators: [[-1,-2,-3,-4,5,6], [1,3,2,-4,5,6], [1,2,3,4,-5,-6]]
  cardinality: "5760"
- representative: [[-4,-1,-1,0,0,0], [-1,4,0,-1,0,0], [-1,0,4,1,0,0], [0,-1,1,-4,0,0], [0,0,0,0,-3,-3], [0,0,0,0,-3,3]]
  witness: {rows: [1,2,3,-4,5,6], columns: [1,3,2,4,5,6]}
  saut_order: "16"
  saut_generators: [[4,2,-3,1,5,6], [1,3,2,-4,5,6], [1,2,3,4,-5,-6]]
  cardinality: "2880"
- representative: [[-3,-3,0,0,0,0], [-3,3,0,0,0,0], [0,0,-1,-4,-1,0], [0,0,-4,1,0,-1], [0,0,-1,0,1,4], [0,0,0,-1,4,-1]]
  witness: {rows: [5,6,1,-2,-4,3], columns: [5,6,3,1,2,-4]}
  saut_order: "8"
  saut_generators: [[1,2,-6,5,-4,3], [-1,-2,3,4,5,6]]
  cardinality: "5760"
antisymmetric_subclasses: []
