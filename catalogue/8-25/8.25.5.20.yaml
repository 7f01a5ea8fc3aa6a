format: 1
label: "8.25.5.20"
order: 8
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0], [0,-5,0,0,0,0,0,0], [0,0,-3,-3,-2,-1,-1,-1], [0,0,-3,1,3,-2,1,1], [0,0,-2,3,-3,1,1,1], [0,0,-1,-1,1,3,-2,3], [0,0,-1,-1,1,3,3,-2], [0,0,-1,2,1,1,-3,-3]]
primitive: false
components: ["1.25.5.1", "1.25.5.1", "6.25.3.4"]
transpose: "8.25.5.21"
cardinality: "832359628800"
automorphism_group:
  order: "128"
  id: "128.1070"
  structure: null
  generators: [{rows: [1,2,-6,8,7,3,-5,-4], columns: [1,2,8,6,-7,-4,5,-3]}, {rows: [1,2,5,-4,3,-6,-7,-8], columns: [1,2,5,-4,3,-6,-7,-8]}, {rows: [-1,2,3,4,5,6,7,8], columns: [-1,2,3,4,5,6,7,8]}, {rows: [2,1,3,4,5,6,7,8], columns: [2,1,3,4,5,6,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
