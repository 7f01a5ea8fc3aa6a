format: 1
label: "9.25.5.487"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-3,-2,-2,-2,-1,-1,-1,-1], [0,-2,-1,-1,3,-1,1,2,2], [0,-2,-1,3,-1,2,1,-1,2], [0,-2,3,1,1,-2,1,-2,-1], [0,-1,-1,2,2,1,-2,1,-3], [0,-1,1,-1,-1,2,3,2,-2], [0,-1,2,-2,1,3,-2,-1,1], [0,-1,2,1,-2,-1,-2,3,1]]
primitive: false
components: ["1.25.5.1", "8.25.3.142"]
transpose: "9.25.5.489"
cardinality: "539369039462400"
automorphism_group:
  order: "64"
  id: "64.204"
  structure: "C2 x ((C2 x Q8) : C2)"
  generators: [{rows: [1,5,8,9,-2,7,-6,-3,-4], columns: [1,-3,2,8,6,-5,9,-4,-7]}, {rows: [1,3,-2,6,-9,-4,8,-7,5], columns: [1,-5,-8,-9,2,-7,6,3,4]}, {rows: [1,2,4,3,5,6,7,9,8], columns: [1,2,3,5,4,8,7,6,9]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
