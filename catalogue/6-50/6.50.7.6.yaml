format: 1
label: "6.50.7.6"
order: 6
weight: 50
max_entry: 7
representative: [[-7,-1,0,0,0,0], [-1,7,0,0,0,0], [0,0,-5,-5,0,0], [0,0,-5,5,0,0], [0,0,0,0,-5,-5], [0,0,0,0,-5,5]]
primitive: false
components: ["2.50.5.1", "2.50.5.1", "2.50.7.1"]
transpose: "6.50.7.6"
cardinality: "4147200"
automorphism_group:
  order: "512"
  id: null
  structure: null
  generators: [{rows: [2,-1,3,4,5,6], columns: [-2,1,3,4,5,6]}, {rows: [1,2,4,3,5,6], columns: [1,2,3,-4,5,6]}, {rows: [1,2,-3,4,5,6], columns: [1,2,-4,-3,5,6]}, {rows: [1,2,5,6,3,4], columns: [1,2,5,6,3,4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-7,-1,0,0,0,0], [-1,7,0,0,0,0], [0,0,-5,-5,0,0], [0,0,-5,5,0,0], [0,0,0,0,-5,-5], [0,0,0,0,-5,5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "16"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-3,-4,5,6], [1,2,5,6,3,4]]
  cardinality: "2880"
- representative: [[-7,-1,0,0,0,0], [-1,7,0,0,0,0], [0,0,0,-5,-5,0], [0,0,-5,0,0,-5], [0,0,-5,0,0,5], [0,0,0,-5,5,0]]
  witness: {rows: [1,2,5,3,4,6], columns: [1,2,3,5,6,4]}
  saut_order: "32"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-4,-3,-6,-5], [1,2,3,5,4,-6]]
  cardinality: "1440"
- representative: [[-5,-5,0,0,0,0], [-5,5,0,0,0,0], [0,0,-5,-5,0,0], [0,0,-5,5,0,0], [0,0,0,0,-1,-7], [0,0,0,0,-7,1]]
  witness: {rows: [3,4,5,6,1,-2], columns: [3,4,5,6,2,1]}
  saut_order: "16"
  saut_generators: [[1,2,3,4,-5,-6], [-1,-2,3,4,5,6], [3,4,1,2,5,6]]
  cardinality: "2880"
- representative: [[-1,-7,0,0,0,0], [-7,1,0,0,0,0], [0,0,0,-5,-5,0], [0,0,-5,0,0,-5], [0,0,-5,0,0,5], [0,0,0,-5,5,0]]
  witness: {rows: [1,-2,5,3,4,6], columns: [2,1,3,5,6,4]}
  saut_order: "32"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-4,-3,-6,-5], [1,2,3,5,4,-6]]
  cardinality: "1440"
antisymmetric_subclasses: []
