format: 1
label: "9.25.5.450"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-3,-3,-2,-1,-1,-1,0,0], [0,-3,3,0,-1,0,1,-2,-1], [0,-2,0,3,1,-1,0,3,-1], [0,-1,-1,-1,3,2,3,0,0], [0,-1,0,1,-2,3,0,1,3], [0,-1,1,0,3,0,-3,-1,2], [0,0,-2,3,0,-1,1,-3,1], [0,0,-1,1,0,3,-2,-1,-3]]
primitive: false
components: ["1.25.5.1", "8.25.3.105"]
transpose: "9.25.5.449"
cardinality: "539369039462400"
automorphism_group:
  order: "64"
  id: "64.255"
  structure: "C2 x ((C2 x Q8) : C2)"
  generators: [{rows: [1,8,-4,3,9,7,-6,-2,-5], columns: [1,8,-4,3,-9,-7,6,-2,5]}, {rows: [1,-9,-6,-5,8,2,4,7,-3], columns: [1,6,-9,-7,4,-3,-8,-5,-2]}, {rows: [1,-2,3,-8,-5,-9,7,-4,-6], columns: [1,-3,-2,-4,-7,-6,-5,8,9]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
