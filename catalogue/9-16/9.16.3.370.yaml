format: 1
label: "9.16.3.370"
order: 9
weight: 16
max_entry: 3
representative: [[-3,-1,-1,-1,-1,-1,-1,-1,0], [-2,0,0,1,1,1,1,2,-2], [-1,1,1,-2,0,0,2,1,2], [-1,1,1,1,1,1,1,-3,0], [-1,1,1,2,0,0,-2,1,2], [0,-2,-2,1,1,1,1,0,2], [0,-2,2,0,-2,2,0,0,0], [0,-2,2,0,2,-2,0,0,0], [0,0,0,-2,2,2,-2,0,0]]
primitive: true
components: ["9.16.3.370"]
transpose: "9.16.3.357"
cardinality: "1078738078924800"
automorphism_group:
  order: "32"
  id: "32.51"
  structure: "C2 x C2 x C2 x C2 x C2"
  generators: [{rows: [4,-2,-3,1,-5,-6,7,8,-9], columns: [8,-3,-2,-4,-6,-5,-7,1,-9]}, {rows: [-1,-2,-3,-4,-5,-6,7,8,-9], columns: [-1,-3,-2,-4,-6,-5,-7,-8,-9]}, {rows: [1,2,3,4,5,6,8,7,9], columns: [1,2,3,4,6,5,7,8,9]}, {rows: [1,2,3,4,5,6,-7,-8,9], columns: [1,3,2,4,6,5,7,8,9]}, {rows: [1,2,5,4,3,6,7,8,9], columns: [1,2,3,7,5,6,4,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
