format: 1
label: "9.16.4.230"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-3,-2,-1,-1,-1,0,0,0], [0,-2,3,0,0,0,-1,-1,-1], [0,-1,-1,0,2,3,-1,0,0], [0,-1,0,3,1,-1,0,0,2], [0,-1,1,0,0,1,3,2,0], [0,0,-1,2,0,0,1,-1,-3], [0,0,0,-1,1,0,2,-3,1], [0,0,0,-1,3,-2,0,1,-1]]
primitive: false
components: ["1.16.4.1", "8.16.3.207"]
transpose: "9.16.4.226"
cardinality: "1078738078924800"
automorphism_group:
  order: "32"
  id: "32.41"
  structure: "C2 x Q16"
  generators: [{rows: [1,6,8,-3,-4,7,9,-5,-2], columns: [1,-7,-8,-6,2,-3,-9,4,-5]}, {rows: [1,3,-2,6,-7,-4,5,9,-8], columns: [1,-3,2,9,8,7,-6,-5,-4]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
