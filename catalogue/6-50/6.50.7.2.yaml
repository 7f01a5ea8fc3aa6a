format: 1
label: "6.50.7.2"
order: 6
weight: 50
max_entry: 7
representative: [[-7,-1,0,0,0,0], [-1,7,0,0,0,0], [0,0,-7,-1,0,0], [0,0,-1,7,0,0], [0,0,0,0,-5,-5], [0,0,0,0,-5,5]]
primitive: false
components: ["2.50.5.1", "2.50.7.1", "2.50.7.1"]
transpose: "6.50.7.2"
cardinality: "8294400"
automorphism_group:
  order: "256"
  id: "256.15421"
  structure: null
  generators: [{rows: [2,-1,3,4,5,6], columns: [-2,1,3,4,5,6]}, {rows: [3,4,1,2,5,6], columns: [3,4,1,2,5,6]}, {rows: [1,2,3,4,6,5], columns: [1,2,3,4,5,-6]}, {rows: [1,2,3,4,-5,6], columns: [1,2,3,4,-6,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-7,-1,0,0,0,0], [-1,7,0,0,0,0], [0,0,-7,-1,0,0], [0,0,-1,7,0,0], [0,0,0,0,-5,-5], [0,0,0,0,-5,5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "16"
  saut_generators: [[-1,-2,3,4,5,6], [3,4,1,2,5,6], [1,2,3,4,-5,-6]]
  cardinality: "2880"
- representative: [[-7,-1,0,0,0,0], [-1,7,0,0,0,0], [0,0,-5,-5,0,0], [0,0,-5,5,0,0], [0,0,0,0,-1,-7], [0,0,0,0,-7,1]]
  witness: {rows: [1,2,5,6,3,-4], columns: [1,2,5,6,4,3]}
  saut_order: "8"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,3,4,-5,-6], [1,2,-3,-4,5,6]]
  cardinality: "5760"
- representative: [[-5,-5,0,0,0,0], [-5,5,0,0,0,0], [0,0,-1,-7,0,0], [0,0,-7,1,0,0], [0,0,0,0,-1,-7], [0,0,0,0,-7,1]]
  witness: {rows: [5,6,1,-2,3,-4], columns: [5,6,2,1,4,3]}
  saut_order: "16"
  saut_generators: [[1,2,-3,-4,5,6], [1,2,5,6,3,4], [-1,-2,3,4,5,6]]
  cardinality: "2880"
- representative: [[-5,-5,0,0,0,0], [-5,5,0,0,0,0], [0,0,0,-7,-1,0], [0,0,-7,0,0,-1], [0,0,-1,0,0,7], [0,0,0,-1,7,0]]
  witness: {rows: [5,6,3,1,2,4], columns: [5,6,1,3,4,2]}
  saut_order: "16"
  saut_generators: [[1,2,-4,-3,-6,-5], [1,2,-5,6,-3,4], [-1,-2,3,4,5,6]]
  cardinality: "2880"
antisymmetric_subclasses: []
