format: 1
label: "7.25.5.18"
order: 7
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0], [0,-3,-3,-2,-1,-1,-1], [0,-3,1,1,-1,2,3], [0,-2,3,-1,1,1,-3], [0,-1,-2,3,3,1,-1], [0,-1,1,-1,3,-3,2], [0,-1,1,3,-2,-3,-1]]
primitive: false
components: ["1.25.5.1", "6.25.3.2"]
transpose: "7.25.5.19"
cardinality: "26011238400"
automorphism_group:
  order: "16"
  id: "16.10"
  structure: "C4 x C2 x C2"
  generators: [{rows: [1,-3,-2,-4,-6,-5,-7], columns: [1,-2,7,6,-5,4,3]}, {rows: [1,-6,-5,7,3,2,-4], columns: [1,5,-6,7,-2,3,-4]}, {rows: [-1,2,3,4,5,6,7], columns: [-1,2,3,4,5,6,7]}]
transpose_witness: {rows: [1,3,-7,-2,6,5,-4], columns: [1,-4,2,5,-7,-6,-3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
