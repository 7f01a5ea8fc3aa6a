format: 1
label: "9.25.5.48"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-5,0,0,0,0,0,0,0], [0,0,-3,-3,-2,-1,-1,-1,0], [0,0,-3,1,2,-1,0,3,-1], [0,0,-2,3,0,1,-1,-3,-1], [0,0,-1,-1,2,3,-1,0,3], [0,0,-1,0,-2,3,3,1,-1], [0,0,-1,1,0,-2,3,-1,3], [0,0,0,-2,3,0,2,-2,-2]]
primitive: false
components: ["1.25.5.1", "1.25.5.1", "7.25.3.4"]
transpose: "9.25.5.47"
cardinality: "539369039462400"
automorphism_group:
  order: "64"
  id: "64.196"
  structure: "C2 x C4 x D8"
  generators: [{rows: [1,2,-7,-6,8,3,4,-5,-9], columns: [1,2,6,7,-5,-3,8,-9,-4]}, {rows: [1,2,4,3,5,7,6,8,-9], columns: [1,2,3,-8,-5,6,9,-4,7]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}, {rows: [2,1,3,4,5,6,7,8,9], columns: [2,1,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,4,-8,-3,6,-9,-7,5], columns: [1,2,-5,3,9,-8,6,-4,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
