format: 1
label: "7.36.6.40"
order: 7
weight: 36
max_entry: 6
representative: [[-6,0,0,0,0,0,0], [0,-4,-4,-1,-1,-1,-1], [0,-3,1,0,1,3,4], [0,-3,3,3,0,0,-3], [0,-1,1,-1,4,-4,1], [0,-1,3,-4,-3,-1,0], [0,0,0,-3,3,3,-3]]
primitive: false
components: ["1.36.6.1", "6.36.4.7"]
transpose: "7.36.6.41"
cardinality: "26011238400"
automorphism_group:
  order: "16"
  id: "16.11"
  structure: "C2 x D8"
  generators: [{rows: [1,-2,6,4,5,3,-7], columns: [1,-3,-2,-7,-6,-5,-4]}, {rows: [1,5,-3,-7,2,6,-4], columns: [1,6,-5,4,-3,2,-7]}, {rows: [-1,2,3,4,5,6,7], columns: [-1,2,3,4,5,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
