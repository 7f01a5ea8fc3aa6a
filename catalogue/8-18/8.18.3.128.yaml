format: 1
label: "8.18.3.128"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-3,0,0,0,0,0,0], [-3,3,0,0,0,0,0,0], [0,0,-3,-3,0,0,0,0], [0,0,-2,2,-3,-1,0,0], [0,0,-2,2,2,2,-1,-1], [0,0,-1,1,2,-2,2,2], [0,0,0,0,-1,3,2,2], [0,0,0,0,0,0,-3,3]]
primitive: false
components: ["2.18.3.1", "6.18.3.1"]
transpose: "8.18.3.130"
cardinality: "832359628800"
automorphism_group:
  order: "128"
  id: "128.1070"
  structure: null
  generators: [{rows: [1,2,-8,-7,-6,5,4,-3], columns: [1,2,8,-7,6,-5,-3,4]}, {rows: [1,2,-3,-4,-5,-6,-7,8], columns: [1,2,-3,-4,-5,-6,-8,-7]}, {rows: [2,1,3,4,5,6,7,8], columns: [1,-2,3,4,5,6,7,8]}, {rows: [-1,2,3,4,5,6,7,8], columns: [-2,-1,3,4,5,6,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
