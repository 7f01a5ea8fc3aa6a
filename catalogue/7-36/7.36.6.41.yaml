format: 1
label: "7.36.6.41"
order: 7
weight: 36
max_entry: 6
representative: [[-6,0,0,0,0,0,0], [0,-4,-3,-3,-1,-1,0], [0,-4,1,3,1,3,0], [0,-1,0,3,-1,-4,-3], [0,-1,1,0,4,-3,3], [0,-1,3,0,-4,-1,3], [0,-1,4,-3,1,0,-3]]
primitive: false
components: ["1.36.6.1", "6.36.4.8"]
transpose: "7.36.6.40"
cardinality: "26011238400"
automorphism_group:
  order: "16"
  id: "16.11"
  structure: "C2 x D8"
  generators: [{rows: [1,-5,6,-7,2,-3,4], columns: [1,5,-6,7,-2,3,-4]}, {rows: [1,-3,-2,-7,-6,-5,-4], columns: [1,-2,6,4,5,3,-7]}, {rows: [-1,2,3,4,5,6,7], columns: [-1,2,3,4,5,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
