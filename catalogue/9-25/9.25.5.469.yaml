format: 1
label: "9.25.5.469"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-3,-2,-2,-2,-1,-1,-1,-1], [0,-2,-3,2,2,1,1,1,1], [0,-2,2,-1,2,-3,1,1,1], [0,-2,2,2,-1,1,-3,1,1], [0,-1,1,-1,-1,2,2,-2,3], [0,-1,1,-1,-1,2,2,3,-2], [0,-1,1,-1,3,2,-1,-2,-2], [0,-1,1,3,-1,-1,2,-2,-2]]
primitive: false
components: ["1.25.5.1", "8.25.3.124"]
transpose: "9.25.5.470"
cardinality: "539369039462400"
automorphism_group:
  order: "64"
  id: "64.193"
  structure: "C2 x C2 x ((C4 x C2) : C2)"
  generators: [{rows: [1,-6,7,9,8,2,-3,-5,-4], columns: [1,9,-8,6,7,-4,-5,3,-2]}, {rows: [1,6,-7,-8,-9,-2,3,4,5], columns: [1,-9,8,-7,-6,5,4,-3,2]}, {rows: [1,2,3,4,5,7,6,8,9], columns: [1,2,3,4,5,6,7,9,8]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
