format: 1
label: "9.16.4.13"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-4,0,0,0,0,0,0,0], [0,0,-3,-2,-1,-1,-1,0,0], [0,0,-2,1,0,1,3,-1,0], [0,0,-1,1,1,0,0,3,-2], [0,0,-1,1,2,1,-2,-2,-1], [0,0,-1,2,0,0,-1,1,3], [0,0,0,-2,1,3,0,1,1], [0,0,0,-1,3,-2,1,0,1]]
primitive: false
components: ["1.16.4.1", "1.16.4.1", "7.16.3.6"]
transpose: "9.16.4.14"
cardinality: "719158719283200"
automorphism_group:
  order: "48"
  id: "48.45"
  structure: "C6 x D8"
  generators: [{rows: [1,2,7,-5,9,-6,8,-3,4], columns: [1,2,-9,-4,7,3,-8,5,6]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}, {rows: [2,1,3,4,5,6,7,8,9], columns: [2,1,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,5,-6,-4,9,7,-8,-3], columns: [1,2,-9,-6,-5,3,-8,4,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
