format: 1
label: "9.16.4.199"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-3,-2,-1,-1,-1,0,0,0], [0,-2,2,0,0,2,-2,0,0], [0,-1,0,1,1,1,2,-2,-2], [0,-1,1,1,1,-1,1,-1,3], [0,-1,1,1,1,-1,1,3,-1], [0,0,-2,2,2,0,-2,0,0], [0,0,-1,-2,2,2,1,1,1], [0,0,-1,2,-2,2,1,1,1]]
primitive: false
components: ["1.16.4.1", "8.16.3.176"]
transpose: "9.16.4.213"
cardinality: "2157476157849600"
automorphism_group:
  order: "16"
  id: "16.14"
  structure: "C2 x C2 x C2 x C2"
  generators: [{rows: [1,-2,-3,-4,-6,-5,-7,-8,-9], columns: [1,-2,-3,-4,-5,-6,-7,-9,-8]}, {rows: [1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [1,-2,-3,-4,-5,-6,-7,-8,-9]}, {rows: [1,2,3,4,5,6,7,9,8], columns: [1,2,3,5,4,6,7,8,9]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
