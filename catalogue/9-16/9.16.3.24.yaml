format: 1
label: "9.16.3.24"
order: 9
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0,0], [-2,0,2,2,2,0,0,0,0], [-1,2,-1,-1,1,-2,-2,0,0], [-1,2,0,0,-1,1,1,-2,-2], [-1,2,0,0,-1,1,1,2,2], [0,0,-3,1,2,1,1,0,0], [0,0,-1,3,-2,-1,-1,0,0], [0,0,0,0,0,-2,2,-2,2], [0,0,0,0,0,-2,2,2,-2]]
primitive: true
components: ["9.16.3.24"]
transpose: "9.16.3.23"
cardinality: "1078738078924800"
automorphism_group:
  order: "32"
  id: "32.51"
  structure: "C2 x C2 x C2 x C2 x C2"
  generators: [{rows: [1,2,3,5,4,6,7,8,9], columns: [1,2,3,4,5,6,7,-9,-8]}, {rows: [-1,-2,-3,-4,-5,-6,-7,8,9], columns: [-1,-2,-3,-4,-5,-7,-6,-9,-8]}, {rows: [1,2,3,4,5,6,7,9,8], columns: [1,2,3,4,5,6,7,9,8]}, {rows: [1,2,3,4,5,6,7,-8,-9], columns: [1,2,3,4,5,7,6,9,8]}, {rows: [1,2,3,4,5,-7,-6,8,9], columns: [1,2,4,3,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,5,3,4,8,9,-6,-7], columns: [1,2,4,5,3,7,-6,-9,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
