format: 1
label: "7.36.4.7"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-2,0,0,0,0], [-3,1,4,-3,-1,0,0], [-2,2,0,3,-1,-3,-3], [-2,2,0,3,-1,3,3], [-1,1,0,0,4,-3,3], [-1,1,0,0,4,3,-3], [-1,3,-4,-3,-1,0,0]]
primitive: true
components: ["7.36.4.7"]
transpose: "7.36.4.8"
cardinality: "26011238400"
automorphism_group:
  order: "16"
  id: "16.14"
  structure: "C2 x C2 x C2 x C2"
  generators: [{rows: [-1,7,3,4,5,6,2], columns: [-2,-1,-3,4,5,6,7]}, {rows: [-1,-2,-4,-3,-6,-5,-7], columns: [-1,-2,-3,-4,-5,6,7]}, {rows: [1,2,3,4,6,5,7], columns: [1,2,3,4,5,7,6]}, {rows: [1,2,4,3,6,5,7], columns: [1,2,3,4,5,-6,-7]}]
transpose_witness: {rows: [3,-1,-4,-5,2,6,7], columns: [-2,7,1,-4,-3,-6,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
