format: 1
label: "7.36.4.1"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-2,0,0,0,0], [-4,2,4,0,0,0,0], [-1,2,-2,-4,-3,-1,-1], [-1,2,-2,0,3,-3,3], [-1,2,-2,0,3,3,-3], [-1,2,-2,4,-3,1,1], [0,0,0,-2,0,4,4]]
primitive: true
components: ["7.36.4.1"]
transpose: "7.36.4.24"
cardinality: "26011238400"
automorphism_group:
  order: "16"
  id: "16.14"
  structure: "C2 x C2 x C2 x C2"
  generators: [{rows: [1,2,6,4,5,3,-7], columns: [1,2,3,-4,5,-7,-6]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}, {rows: [1,2,3,5,4,6,7], columns: [1,2,3,4,5,7,6]}, {rows: [2,1,3,4,5,6,7], columns: [1,-3,-2,4,5,6,7]}]
transpose_witness: {rows: [4,5,-2,3,6,7,1], columns: [3,-6,7,-5,-4,-1,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
