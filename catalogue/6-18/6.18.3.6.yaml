format: 1
label: "6.18.3.6"
order: 6
weight: 18
max_entry: 3
representative: [[-3,-3,0,0,0,0], [-3,3,0,0,0,0], [0,0,-3,-3,0,0], [0,0,-3,3,0,0], [0,0,0,0,-3,-3], [0,0,0,0,-3,3]]
primitive: false
components: ["2.18.3.1", "2.18.3.1", "2.18.3.1"]
transpose: "6.18.3.6"
cardinality: "691200"
automorphism_group:
  order: "3072"
  id: null
  structure: null
  generators: [{rows: [2,1,3,4,5,6], columns: [1,-2,3,4,5,6]}, {rows: [-1,2,3,4,5,6], columns: [-2,-1,3,4,5,6]}, {rows: [3,4,1,2,5,6], columns: [3,4,1,2,5,6]}, {rows: [3,4,5,6,1,2], columns: [3,4,5,6,1,2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-3,-3,0,0,0,0], [-3,3,0,0,0,0], [0,0,-3,-3,0,0], [0,0,-3,3,0,0], [0,0,0,0,-3,-3], [0,0,0,0,-3,3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "48"
  saut_generators: [[-1,-2,3,4,5,6], [3,4,1,2,5,6], [3,4,5,6,1,2]]
  cardinality: "960"
- representative: [[-3,-3,0,0,0,0], [-3,3,0,0,0,0], [0,0,0,-3,-3,0], [0,0,-3,0,0,-3], [0,0,-3,0,0,3], [0,0,0,-3,3,0]]
  witness: {rows: [1,2,5,3,4,6], columns: [1,2,3,5,6,4]}
  saut_order: "32"
  saut_generators: [[1,2,-4,-3,-6,-5], [1,2,3,5,4,-6], [-1,-2,3,4,5,6]]
  cardinality: "1440"
antisymmetric_subclasses: []
